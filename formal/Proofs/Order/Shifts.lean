import Proofs.Order.Cliques
import Proofs.Order.Walls

/-! A wall gives cliques. Shift it right by 0, q, …, (p - 1) q. These p sequences agree outside p q places, and by the
sign condition no place holds both 1 and -1. So adding one sequence makes them all binary words.
Two of them differ by two walls. -/

namespace Proofs.Order

variable {w : List Int} {s q : Nat} {F : Int → Int}

/-- The wall, moved right by j blocks. -/
def shifted (F : Int → Int) (q j : Nat) (i : Int) : Int := F (i - (j * q : Nat))

theorem shifted_left (wall : IsWall w s q F) (j : Nat) {i : Int} (hi : i < 0) : shifted F q j i = F i := by
  induction j with
  | zero => simp [shifted]
  | succ j ih =>
    rw [← ih, shifted, shifted, ← wall.periodic.2 (i - (j * q : Nat)) (by omega), Nat.succ_mul]
    congr 1
    omega

theorem shifted_add (F : Int → Int) (q j m : Nat) (i : Int) :
    shifted F q (j + m) i = shifted F q m (i - (j * q : Nat)) := by
  rw [shifted, shifted, Nat.add_mul, Int.natCast_add, Int.sub_sub]

/-- No two shifts have opposite signs at any place. -/
theorem shifted_signs (wall : IsWall w s q F) (j k : Nat) (i : Int) : 0 ≤ shifted F q k i * shifted F q j i := by
  have fromStart (m : Nat) (i : Int) : 0 ≤ shifted F q m i * F i := by
    by_cases right : q ≤ i
    · simp [wall.ends i right]
    cases m with
    | zero =>
      have := wall.digits i
      obtain h | h | h : F i = -1 ∨ F i = 0 ∨ F i = 1 := by omega
      all_goals simp [shifted, h]
    | succ m =>
      rw [Nat.add_comm, shifted_add, Nat.one_mul, shifted_left wall m (by omega)]
      exact wall.signs i
  obtain h | h := Nat.le_total j k <;> obtain ⟨m, rfl⟩ := Nat.exists_eq_add_of_le h <;> rw [shifted_add]
  · exact fromStart m _
  · exact Int.mul_comm .. ▸ fromStart m _

/-- Shifts differ, because a wall is not periodic. -/
theorem shifted_ne (wall : IsWall w s q F) {j k : Nat} (hjk : j < k) : ¬ ∀ i, shifted F q j i = shifted F q k i := by
  intro equal
  have lt := Nat.mul_lt_mul_of_pos_right hjk wall.periodic.1
  obtain ⟨e, he⟩ := Nat.exists_eq_add_of_lt lt
  have periodic (i : Int) : F (i + (e + 1 : Nat)) = F i := by
    have := equal (i + (k * q : Nat))
    rw [shifted, shifted, Int.add_sub_cancel] at this
    exact this ▸ congrArg F (by omega)
  obtain ⟨i, _, nonzero⟩ := wall.nonzero
  have := Nat.le_mul_of_pos_left (q + i.natAbs) (Nat.succ_pos e)
  refine nonzero (periodic_mul periodic i (q + i.natAbs : Nat) ▸ wall.ends _ ?_)
  rw [← Int.natCast_mul]
  simp only [Nat.succ_eq_add_one] at this
  omega

/-- Shift j of the wall, plus 1 at each place where one of the first p shifts is -1. -/
def wallWord (F : Int → Int) (q p j : Nat) : Word :=
  (List.range (q * p)).map fun i : Nat => shifted F q j i + (if ∃ k < p, shifted F q k i = -1 then 1 else 0) = 1

theorem wordDiff_wallWord (wall : IsWall w s q F) {p j k : Nat} (hj : j < p) (hk : k < p) (i : Int) :
    wordDiff (wallWord F q p j) (wallWord F q p k) i = shifted F q j i - shifted F q k i := by
  by_cases left : i < 0
  · rw [wordDiff_outside (by simp [wallWord]) (.inl left)]
    rw [shifted_left wall j left, shifted_left wall k left, Int.sub_self]
  by_cases right : (q * p : Nat) ≤ i
  · have zero {j : Nat} (hj : j < p) : shifted F q j i = 0 := by
      have := Nat.mul_le_mul_right q hj
      rw [Nat.succ_mul, Nat.mul_comm p] at this
      exact wall.ends _ (by omega)
    rw [wordDiff_outside (by simp [wallWord]) (.inr (by simpa [wallWord] using right)), zero hj, zero hk, Int.sub_self]
  have value {j : Nat} (hj : j < p) :
      bit (wallWord F q p j) i = shifted F q j i + if ∃ k < p, shifted F q k i = -1 then 1 else 0 := by
    have digit : (shifted F q j i).natAbs ≤ 1 := wall.digits _
    rw [wallWord, bit_map_range, Int.toNat_of_nonneg (by omega)]
    simp only [decide_eq_true_eq]
    by_cases negative : ∃ k < p, shifted F q k i = -1
    · rw [if_pos negative]
      obtain ⟨k, _, hk⟩ := negative
      have := shifted_signs wall j k i
      rw [hk] at this
      omega
    · have : shifted F q j i ≠ -1 := fun h => negative ⟨j, hj, h⟩
      rw [if_neg negative]
      omega
  rw [wordDiff, value hj, value hk]
  omega

theorem isClique_wallWords (wall : IsWall w s q F) (p : Nat) :
    IsClique w s (q * p) ((List.range p).map (wallWord F q p)) := by
  refine ⟨?_, by simp [wallWord], List.forall_mem_map.2 fun j hj => List.forall_mem_map.2 fun k hk => ?_⟩
  · refine List.pairwise_map.2 (List.pairwise_lt_range.imp_of_mem fun {j k} hj hk hjk equal => ?_)
    refine shifted_ne wall hjk fun i => ?_
    have := wordDiff_wallWord wall (List.mem_range.1 hj) (List.mem_range.1 hk) i
    rw [equal, wordDiff] at this
    omega
  · have cost (j : Nat) : AtMost s (product w (shifted F q j) · ≠ 0) := by
      refine ((cost_iff.1 wall.cost).image (· + ((j * q : Nat) : Int))).subset fun i hi => ?_
      exact ⟨i - (j * q : Nat), fun h => hi ((product_shift w F _ i).trans h), by omega⟩
    rw [readDistance_le_iff (by simp [wallWord]), Nat.two_mul]
    refine ((cost j).union (cost k)).subset fun i => ?_
    rw [readDiff, funext (wordDiff_wallWord wall (List.mem_range.1 hj) (List.mem_range.1 hk)), product_sub]
    omega

theorem bound_of_wall : WallBound := by
  intro w s ⟨q, F, wall⟩
  have cliques : HasCliques w s := ⟨q, fun p => ⟨q * p, Nat.le_refl _, _, isClique_wallWords wall p, by simp⟩⟩
  exact ⟨cliques, fun d t hd hst => bound_of_cliques w d s t hd hst cliques⟩

end Proofs.Order
