import Proofs.Upper.Patterns

/-! The upper bound on the redundancy. Two limited words with close reads differ by a clustered pattern.
There are few of these, so one checksum tells all such words apart. -/

namespace Proofs

variable {w : List Int} {d k n radius : Nat}

/-- The entries of E, listed from the last to the first, are a pattern. -/
theorem isPattern_places {x y : Word} (hx : x.length = n) (hy : y.length = n) (close : readDistance w x y ≤ k)
    (clustered : Clustered d radius (places w x y)) :
    EntriesSatisfy w x y (IsPattern k (absSum w) (n + w.length) d radius) := by
  intro j S hS
  have bounds {i : Int} (hi : i ∈ j :: S) := bounds_of_mem_places (List.mem_reverse.1 (hS ▸ hi))
  have last := bounds List.mem_cons_self
  exact {
    toIsSparse := entries_sparse (hx.trans hy.symm) close j S hS
    nonnegative := List.forall_mem_map.2 fun i hi => (bounds (List.mem_cons_of_mem j hi)).1
    inside := by omega
    clustered := by simpa [Function.comp_def, ← hS, Clustered] using clustered }

/-- If distinct words are at read distance d or more,
then (⌊2t/d⌋ - 1) log₂ n + (2t - 1) log₂ log₂ n + O(1) bits are enough. -/
theorem redundancy_upper_bound (hd : Separates w d) (hpos : 0 < d) (t : Nat) :
    ∃ c : Nat, ∀ n ≥ 2, ∃ C, IsWeightedCode w t n C ∧
      2 ^ n ≤ C.length * c * n ^ (2 * t / d - 1) * n.log2 ^ (2 * t - 1) := by
  simpa only [Nat.mul_assoc] using
    redundancy_of_few_patterns hd hpos (fun n => IsPattern (2 * t) (absSum w) (n + w.length) d)
      (M := fun n => patternCount (2 * t) (absSum w) (n + w.length) d)
      (fun _ _ => atMost_patterns _ _ _ _ hpos) (fun _ _ _ _ => isPattern_places)
      (patternCount_bigO (2 * t) (absSum w) w.length d)
      fun n hn => Nat.mul_pos (Nat.pow_pos (by omega)) (Nat.pow_pos (log2_pos hn))

end Proofs
