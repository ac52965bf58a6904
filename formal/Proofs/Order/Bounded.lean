import Proofs.Basics.Factorial
import Proofs.Order.Intervals
import Proofs.Order.Quotient
import Proofs.Order.Shifts

/-! One stretch and no wall of cost at most t give bounded redundancy. Colour a word by the class sums of its read.
Two close words of one colour would differ by a long echo, and that would give such a wall. -/

namespace Proofs.Order

variable {w : List Int} {t d : Nat}

theorem bounded_of_no_wall (hd : Separates w d) (htd : t < d) (stretch : StretchesAtMost w t 1) (none : ¬ HasWall w t) :
    ∃ c : Nat, ∀ n, ∃ C, IsWeightedCode w t n C ∧ 2 ^ n ≤ C.length * c := by
  obtain ⟨L, stretch⟩ := exists_intervals stretch
  obtain ⟨N, positive, divides⟩ : ∃ N, 0 < N ∧ ∀ p, 0 < p → p ≤ 2 * L + 3 ^ w.length + w.length → p ∣ N :=
    ⟨_, factorial_pos _, fun _ => dvd_factorial⟩
  have := Nat.pow_pos (n := w.length) (show 0 < 3 by decide)
  have long := Nat.le_of_dvd positive (divides _ (by omega) (Nat.le_refl _))
  refine ⟨(2 * absSum w + 1) ^ N, fun n => ?_⟩
  obtain ⟨C, nodup, length, large, same⟩ :=
    exists_colour_class (readAt w) n (n + w.length - 1) N (Nat.succ_pos (2 * absSum w)) fun x y hx hy j hj =>
      hx ▸ bounds_of_mem_places ((mem_places (hx.trans hy.symm)).2 (readDiff_eq_sub w x y j ▸ hj))
  refine ⟨C, ⟨nodup, length, fun x hx y hy hne => Nat.lt_of_not_le fun close => none ?_⟩, large⟩
  have hxy := (length x hx).trans (length y hy).symm
  have sums := same x hx y hy positive
  simp only [← readDiff_eq_sub] at sums
  obtain ⟨a, b, two⟩ := (stretch x y hxy close).two
  have nonzero : ∃ i, readDiff w x y i ≠ 0 :=
    (List.exists_mem_of_ne_nil _ (hd.places_ne_nil (by omega) hxy hne)).imp fun _ => (mem_places hxy).1
  obtain ⟨A, c, k, multiple, far, echo⟩ := exists_echo sums (natAbs_readDiff_le w x y) (by omega) two nonzero
  exact hasWall_of_echo hd htd hxy echo (echo.atMost (by omega) ((readDistance_le_iff hxy).1 close)) (by omega)
    fun p hp short => Int.dvd_trans (Int.natCast_dvd_natCast.2 (divides p hp (by omega))) multiple

theorem bounded_just_without_wall : BoundedIffNoWall := by
  refine fun w d t hd htd stretch => ⟨fun ⟨c, codes⟩ wall => ?_, bounded_of_no_wall hd.2 htd stretch⟩
  obtain ⟨a, N, bound⟩ := (bound_of_wall w t wall).2 d t hd (Nat.le_refl t)
  obtain ⟨n, hN, log⟩ : ∃ n, N ≤ n ∧ a * c < n.log2 := by
    have := Nat.lt_two_pow_self (n := N + a * c + 1)
    exact ⟨2 ^ (N + a * c + 1), by omega, by rw [Nat.log2_two_pow]; omega⟩
  obtain ⟨C, code, large⟩ := codes n
  have small := bound n hN C code
  rw [Nat.sub_self, Nat.zero_div, Nat.pow_zero, Nat.mul_one] at small
  have nonempty : 0 < C.length := Nat.pos_of_ne_zero fun empty => by simp [empty] at large
  refine Nat.not_le_of_lt log (Nat.le_of_mul_le_mul_left ?_ nonempty)
  exact Nat.le_trans small (Nat.mul_left_comm .. ▸ Nat.mul_le_mul_left a large)

end Proofs.Order
