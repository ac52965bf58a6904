import Proofs.Basics.BigO
import Proofs.Upper.Clusters
import Proofs.Upper.Greedy

/-! From a count of patterns to a code. Suppose that two limited words with close reads differ by one of few patterns.
One checksum of the read, with greedy coefficients, is nonzero on all of these.
So the limited words that share the commonest value of the checksum are a code. -/

namespace Proofs

variable {w : List Int} {d t k n : Nat} {x y : Word}

/-- A candidate for E: the value e at its last place j, and the earlier pairs (place, value) in `rest`.
It has at most k entries, of size at most B. -/
structure IsSparse (k B : Nat) (j e : Int) (rest : List (Int × Int)) : Prop where
  nonzero : e ≠ 0
  earlier : ∀ p ∈ rest, p.1 < j
  short : rest.length + 1 ≤ k
  small : e.natAbs ≤ B ∧ ∀ p ∈ rest, p.2.natAbs ≤ B

/-- The entries of E, listed from the last to the first, satisfy P. -/
def EntriesSatisfy (w : List Int) (x y : Word) (P : Int → Int → List (Int × Int) → Prop) : Prop :=
  ∀ j S, (places w x y).reverse = j :: S → P j (readDiff w x y j) (S.map fun i => (i, readDiff w x y i))

theorem entries_sparse (hxy : x.length = y.length) (close : readDistance w x y ≤ k) :
    EntriesSatisfy w x y (IsSparse k (absSum w)) := by
  intro j S hS
  have decreasing : (j :: S).Pairwise (· > ·) := hS ▸ List.pairwise_reverse.2 (places_increasing w x y)
  rw [readDistance_eq_length_places hxy, ← List.length_reverse, hS] at close
  exact {
    nonzero := (mem_places hxy).1 (List.mem_reverse.1 (hS ▸ List.mem_cons_self))
    earlier := List.forall_mem_map.2 fun i => List.rel_of_pairwise_cons decreasing
    short := by simpa using close
    small := ⟨natAbs_readDiff_le .., List.forall_mem_map.2 fun _ _ => natAbs_readDiff_le ..⟩ }

/-- Words with close reads have close checksums. -/
theorem natAbs_checksum_sub_le {f : Int → Int} {M : Nat} (small : ∀ i, (f i).natAbs ≤ M)
    (hxy : x.length = y.length) (close : readDistance w x y ≤ k) :
    (checksum w f x - checksum w f y).natAbs ≤ k * (absSum w * M) := by
  have term (i : Int) : (f i * readDiff w x y i).natAbs ≤ absSum w * M := by
    rw [Int.natAbs_mul, Nat.mul_comm]
    exact Nat.mul_le_mul (natAbs_readDiff_le ..) (small i)
  rw [readDistance_eq_length_places hxy] at close
  rw [checksum_sub f hxy]
  exact Nat.le_trans (natAbs_sumOver_le fun i _ => term i) (Nat.mul_le_mul_right _ close)

/-- If the close words of L differ by bad patterns, and at most M of these end at each place,
then L holds a code that is smaller by a factor O(M). -/
theorem exists_code_of_few_patterns {M : Nat} {L : List Word} {Bad : Int → Int → List (Int × Int) → Prop}
    (hd : Separates w d) (hpos : 0 < d) (hL : L.Sublist (words n))
    (few : ∀ j, AtMost M fun p : Int × List (Int × Int) => Bad j p.1 p.2)
    (bad : ∀ x ∈ L, ∀ y ∈ L, readDistance w x y ≤ 2 * t → EntriesSatisfy w x y Bad) :
    ∃ C, IsWeightedCode w t n C ∧ L.length ≤ (2 * t * (absSum w * M) + 1) * C.length := by
  obtain ⟨f, small, detects⟩ :=
    exists_detecting_coefficients (fun j e rest => Bad j e rest ∧ IsSparse (2 * t) (absSum w) j e rest)
      (fun j => (few j).subset fun _ h => h.1) (fun _ _ _ h => ⟨h.2.nonzero, h.2.earlier⟩) (n + w.length - 1)
  obtain ⟨C, hC, large, congruent⟩ := exists_large_class_mod L (checksum w f) (Nat.succ_pos (2 * t * (absSum w * M)))
  have length (x : Word) (hx : x ∈ C) : x.length = n := mem_words.1 (hL.mem (hC.mem hx))
  refine ⟨C, ⟨(nodup_words n).sublist (hC.trans hL), length, fun x hx y hy hne => ?_⟩, large⟩
  refine Nat.lt_of_not_le fun close => ?_
  have hxy := (length x hx).trans (length y hy).symm
  have equal := Int.eq_zero_of_dvd_of_natAbs_lt_natAbs (congruent x hx y hy)
    (Nat.lt_succ_of_le (natAbs_checksum_sub_le small hxy close))
  obtain ⟨j, S, hS⟩ := List.exists_cons_of_ne_nil (List.reverse_ne_nil_iff.2 (hd.places_ne_nil hpos hxy hne))
  have bounds := bounds_of_mem_places (List.mem_reverse.1 (hS ▸ List.mem_cons_self))
  have nonzero := detects _ _ _ bounds.1 (length x hx ▸ bounds.2)
    ⟨bad x (hC.mem hx) y (hC.mem hy) close j S hS, entries_sparse hxy close j S hS⟩
  rw [sumOver_map] at nonzero
  rw [checksum_sub f hxy, sumOver, ← List.sum_reverse_int, ← List.map_reverse, hS] at equal
  exact nonzero equal

/-- The bad patterns may depend on the length and on the radius of the clusters. If O(g) of them end at each place
when the radius is O(log n), then log₂ g + O(1) bits are enough. -/
theorem redundancy_of_few_patterns {M : Nat → Nat → Nat} {g : Nat → Nat} (hd : Separates w d) (hpos : 0 < d)
    (Bad : Nat → Nat → Int → Int → List (Int × Int) → Prop)
    (few : ∀ n radius j, AtMost (M n radius) fun p : Int × List (Int × Int) => Bad n radius j p.1 p.2)
    (bad : ∀ n radius x y, x.length = n → y.length = n → readDistance w x y ≤ 2 * t →
      Clustered d radius (places w x y) → EntriesSatisfy w x y (Bad n radius))
    (growth : ∀ a, BigO (fun n => M n (a * n.log2)) g) (positive : ∀ n ≥ 2, 0 < g n) :
    ∃ c : Nat, ∀ n ≥ 2, ∃ C, IsWeightedCode w t n C ∧ 2 ^ n ≤ C.length * c * g n := by
  obtain ⟨a, halves⟩ := half_of_words_clustered hd hpos
  obtain ⟨c, modulus⟩ := (((growth a).const_mul (absSum w)).const_mul (2 * t)).add_const 1 positive
  refine ⟨2 * c, fun n hn => ?_⟩
  obtain ⟨L, hL, half, clustered⟩ := halves n hn
  obtain ⟨C, code, large⟩ := exists_code_of_few_patterns hd hpos hL (few n (a * n.log2)) fun x hx y hy close =>
    bad n _ x y (mem_words.1 (hL.mem hx)) (mem_words.1 (hL.mem hy)) close (clustered x hx y hy)
  refine ⟨C, code, ?_⟩
  calc 2 ^ n
    _ ≤ 2 * L.length := half
    _ ≤ 2 * (c * g n * C.length) :=
      Nat.mul_le_mul_left 2 (Nat.le_trans large (Nat.mul_le_mul_right _ (modulus n hn)))
    _ = C.length * (2 * c) * g n := by ac_rfl

end Proofs
