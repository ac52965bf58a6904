import Proofs.Order.Intervals
import Proofs.Upper.Patterns

/-! With k stretches and t < d, k log log n + O(1) bits are enough. For limited words the entries of E come in clusters
of d, and there are fewer than 2d entries, so all lie within O(log n) of the last. Each of k intervals then has
O(log n) positions, and the rest of E has O(1) choices. One greedy checksum is nonzero on all these patterns. -/

namespace Proofs.Order

variable {w : List Int} {d t k L radius : Nat} {x y : Word}

/-- With fewer than 2d members, any two clusters of d meet. -/
theorem near_of_clustered {S : List Int} (h : Clustered d radius S) (few : S.length < 2 * d) {i j : Int} (hi : i ∈ S)
    (hj : j ∈ S) : (i - j).natAbs ≤ 2 * radius := by
  refine Nat.le_of_not_lt fun far => Nat.not_le_of_lt few ?_
  refine packing_bound (I := [i, j]) (fun c m => (m - c).natAbs ≤ radius) (by simpa using ⟨h i hi, h j hj⟩) ?_
  exact List.pairwise_pair.2 fun m _ => by simp only [decide_eq_true_eq]; omega

/-- A candidate for E in which each place is within L of the last place j, or of one of k centres within R of j. -/
structure IsNarrow (m B k L R : Nat) (j e : Int) (rest : List (Int × Int)) : Prop extends IsSparse m B j e rest where
  centres : ∃ C : List Int, (C.length ≤ k ∧ ∀ c ∈ C, (c - j).natAbs ≤ R) ∧
    ∀ p ∈ rest, ∃ c ∈ j :: C, (p.1 - c).natAbs ≤ L

/-- O(R^k) candidates end at each place. -/
theorem few_narrow (m B k L : Nat) :
    ∃ a, ∀ R j, AtMost ((2 * R + 1 + 1) ^ k * a) fun p : Int × List (Int × Int) => IsNarrow m B k L R j p.1 p.2 := by
  refine ⟨(2 * B + 1) * ((k + 1) * (2 * L + 1) * (2 * B + 1) + 1) ^ m, fun R j => ?_⟩
  have values : AtMost (2 * B + 1) fun e : Int => e.natAbs ≤ B := (atMost_near 0 B).subset (by omega)
  have entries (C : List Int) (hC : C.length ≤ k) :=
    (((atMost_mem (j :: C)).mono (Nat.succ_le_succ hC)).bind fun c _ => atMost_near c L).pairs values
  refine (((atMost_near j R).lists k).bind fun C hC => values.pairs ((entries C hC.1).lists m)).subset fun p h => ?_
  obtain ⟨C, hC, covers⟩ := h.centres
  exact ⟨C, hC, h.small.1, Nat.le_of_succ_le h.short, fun q hq => ⟨covers q hq, h.small.2 q hq⟩⟩

/-- The entries of E, listed from the last to the first, are such a candidate. -/
theorem isNarrow_places (hxy : x.length = y.length) (htd : t < d) (close : readDistance w x y ≤ 2 * t)
    (clustered : Clustered d radius (places w x y)) (intervals : InIntervals (k + 1) L (readDiff w x y)) :
    EntriesSatisfy w x y (IsNarrow (2 * t) (absSum w) k L (2 * radius + L)) := by
  intro j S hS
  have mem {i : Int} (hi : i ∈ j :: S) : i ∈ places w x y := List.mem_reverse.1 (hS ▸ hi)
  have last := mem List.mem_cons_self
  refine ⟨entries_sparse hxy close j S hS, ?_⟩
  rw [readDistance_eq_length_places hxy] at close
  obtain ⟨A, few, within⟩ := intervals
  obtain ⟨a, ha, _⟩ := within j ((mem_places hxy).1 last)
  refine ⟨(A.erase a).filter fun c => (c - j).natAbs ≤ 2 * radius + L, ⟨?_, by simp⟩, ?_⟩
  · exact Nat.le_trans (List.length_filter_le ..) (by rw [List.length_erase_of_mem ha]; omega)
  · refine List.forall_mem_map.2 fun i hi => ?_
    have entry := mem (List.mem_cons_of_mem j hi)
    have := near_of_clustered clustered (by omega) entry last
    obtain ⟨b, hb, _⟩ := within i ((mem_places hxy).1 entry)
    by_cases same : b = a
    · exact ⟨j, List.mem_cons_self, by omega⟩
    · refine ⟨b, List.mem_cons_of_mem j (List.mem_filter.2 ⟨(List.mem_erase_of_ne same).2 hb, ?_⟩), by omega⟩
      exact decide_eq_true (by omega)

theorem bound_of_stretches : StretchBound := by
  intro w d t k hd htd stretches
  obtain ⟨L, intervals⟩ := exists_intervals stretches
  obtain ⟨a, few⟩ := few_narrow (2 * t) (absSum w) k L
  have logs : ∀ n : Nat, n ≥ 2 → 0 < n.log2 := fun _ => log2_pos
  refine redundancy_of_few_patterns hd.2 (by omega) (fun _ radius => IsNarrow (2 * t) (absSum w) k L (2 * radius + L))
    (fun _ _ => few _) (fun _ _ x y hx hy close clustered => ?_) (fun r => ?_) fun n hn => Nat.pow_pos (logs n hn)
  · have hxy := hx.trans hy.symm
    exact isNarrow_places hxy htd close clustered (intervals x y hxy close)
  · have reach := (((BigO.refl Nat.log2).const_mul r).const_mul 2).add_const L logs
    simpa only [Nat.mul_comm a] using (((reach.const_mul 2).add_const (1 + 1) logs).pow k).const_mul a

end Proofs.Order
