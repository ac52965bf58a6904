import Proofs.Upper.Checksum

/-! There are few clustered patterns that end at a given place.
Clusters that are far apart share no entries, so ⌊k/d⌋ short intervals hold all k entries of a pattern.
One interval lies around the given place. Each other one has N choices, and each entry then has O(radius). -/

namespace Proofs

/-- Some centres, j among them, come within 2radius of every member of j :: S. There is at most one for every d members. -/
theorem Clustered.exists_centres {d radius : Nat} {S : List Int} {j : Int} (h : Clustered d radius (j :: S)) :
    ∃ C, C ⊆ S ∧ (j :: C).length * d ≤ (j :: S).length ∧
      ∀ i ∈ S, ∃ c ∈ j :: C, (i - c).natAbs ≤ 2 * radius := by
  have greedy (U : List Int) : ∃ C, C ⊆ U ∧ (j :: C).Pairwise (fun b c => 2 * radius < (b - c).natAbs) ∧
      ∀ i ∈ U, ∃ c ∈ j :: C, (i - c).natAbs ≤ 2 * radius := by
    induction U with
    | nil => exact ⟨[], by simp⟩
    | cons i U ih =>
      obtain ⟨C, hCU, apart, covers⟩ := ih
      by_cases near : ∃ c ∈ j :: C, (i - c).natAbs ≤ 2 * radius
      · exact ⟨C, List.subset_cons_of_subset i hCU, apart, List.forall_mem_cons.2 ⟨near, covers⟩⟩
      · have apart : (j :: i :: C).Pairwise fun b c => 2 * radius < (b - c).natAbs :=
          (List.Perm.swap j i C).pairwise (List.pairwise_cons.2 ⟨by simpa using near, apart⟩) (by omega)
        refine ⟨i :: C, List.cons_subset_cons i hCU, apart, List.forall_mem_cons.2 ⟨⟨i, by simp⟩, ?_⟩⟩
        exact fun k hk => (covers k hk).imp fun c hc => ⟨by grind, hc.2⟩
  obtain ⟨C, hCS, apart, covers⟩ := greedy S
  refine ⟨C, hCS, ?_, covers⟩
  refine packing_bound (fun c i => (i - c).natAbs ≤ radius) (fun c hc => h c (List.cons_subset_cons j hCS hc)) ?_
  refine apart.imp fun far i _ => ?_
  simp only [decide_eq_true_eq]
  omega

/-- A candidate for E whose entries lie at places below N, in clusters of d within radius. -/
structure IsPattern (k B N d radius : Nat) (j e : Int) (rest : List (Int × Int)) : Prop
    extends IsSparse k B j e rest where
  nonnegative : ∀ p ∈ rest, 0 ≤ p.1
  inside : j < N
  clustered : Clustered d radius (j :: rest.map (·.1))

/-- The choices for the other centres, for the last value, and for the value and place of each other entry. -/
def patternCount (k B N d radius : Nat) : Nat :=
  (N + 1) ^ (k / d - 1) * ((2 * B + 1) * ((2 * B + 1) * ((k / d - 1 + 1) * (4 * radius + 1)) + 1) ^ (k - 1))

theorem atMost_near (c : Int) (r : Nat) : AtMost (2 * r + 1) fun i : Int => (i - c).natAbs ≤ r :=
  (atMost_interval (c - r) (2 * r + 1)).subset (by omega)

/-- At most `patternCount` patterns end at j. -/
theorem atMost_patterns (k B N radius : Nat) {d : Nat} (hd : 0 < d) (j : Int) :
    AtMost (patternCount k B N d radius) fun p : Int × List (Int × Int) => IsPattern k B N d radius j p.1 p.2 := by
  have centres := (atMost_interval 0 N).lists (k / d - 1)
  have values : AtMost (2 * B + 1) fun e : Int => e.natAbs ≤ B := (atMost_near 0 B).subset (by omega)
  have entries (C : List Int) (hC : C.length ≤ k / d - 1) :
      AtMost ((2 * B + 1) * ((k / d - 1 + 1) * (4 * radius + 1)))
        fun p : Int × Int => (∃ c ∈ j :: C, (p.1 - c).natAbs ≤ 2 * radius) ∧ p.2.natAbs ≤ B := by
    have near := ((atMost_mem (j :: C)).mono (Nat.succ_le_succ hC)).bind fun c _ => atMost_near c (2 * radius)
    rw [← Nat.mul_assoc 2 2] at near
    exact (near.pairs values).mono (Nat.le_of_eq (Nat.mul_comm ..))
  refine (centres.bind fun C hC => values.pairs ((entries C hC.1).lists (k - 1))).subset fun (e, rest) h => ?_
  obtain ⟨⟨_, earlier, short, small⟩, nonnegative, inside, clustered⟩ : IsPattern k B N d radius j e rest := h
  obtain ⟨C, hC, packed, covers⟩ := clustered.exists_centres
  simp only [List.length_cons, List.length_map] at packed
  have few : C.length + 1 ≤ k / d := (Nat.le_div_iff_mul_le hd).2 (by omega)
  refine ⟨C, ⟨by omega, fun c hc => ?_⟩, small.1, Nat.le_sub_one_of_lt short, fun p hp => ?_⟩
  · obtain ⟨p, hp, rfl⟩ := List.mem_map.1 (hC hc)
    have := earlier p hp
    have := nonnegative p hp
    omega
  · exact ⟨covers _ (List.mem_map_of_mem hp), small.2 p hp⟩

/-- With N = n + O(1) and radius = O(log n), there are O(n^(⌊k/d⌋ - 1) (log n)^(k - 1)) patterns. -/
theorem patternCount_bigO (k B ℓ d c : Nat) :
    BigO (fun n => patternCount k B (n + ℓ) d (c * n.log2)) fun n => n ^ (k / d - 1) * n.log2 ^ (k - 1) := by
  have centre : BigO (fun n => n + (ℓ + 1)) fun n => n := (BigO.refl _).add_const _ (by omega)
  have width : BigO (fun n => 4 * (c * n.log2) + 1) Nat.log2 :=
    (((BigO.refl _).const_mul c).const_mul 4).add_const 1 fun _ => log2_pos
  have entry := ((width.const_mul (k / d - 1 + 1)).const_mul (2 * B + 1)).add_const 1 fun _ => log2_pos
  exact (centre.pow _).mul ((entry.pow _).const_mul _)

end Proofs
