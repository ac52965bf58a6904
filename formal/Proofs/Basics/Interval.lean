/-! Intervals of integers, as increasing lists. -/

namespace Proofs

/-- The integers a, a + 1, …, a + n - 1. -/
def interval (a : Int) (n : Nat) : List Int := (List.range n).map fun k : Nat => a + k

@[simp] theorem length_interval (a : Int) (n : Nat) : (interval a n).length = n := by
  simp [interval]

theorem mem_interval {a i : Int} {n : Nat} : i ∈ interval a n ↔ a ≤ i ∧ i < a + n := by
  simp only [interval, List.mem_map, List.mem_range]
  constructor
  · omega
  · exact fun h => ⟨(i - a).toNat, by omega⟩

theorem interval_increasing (a : Int) (n : Nat) : (interval a n).Pairwise (· < ·) :=
  List.pairwise_lt_range.map _ fun _ _ h => by omega

theorem nodup_interval (a : Int) (n : Nat) : (interval a n).Nodup := (interval_increasing a n).imp Int.ne_of_lt

end Proofs
