import Proofs.Constants.Bursts
import Proofs.Reads.Uniform
import Proofs.Upper.Clusters

/-! From checks to codes.
Apply the checks to the parities of the read. Distinct words have distinct parities. These differ by 1 or -1, and only
at places where the reads differ. If those places number at most 2t and each has a close neighbour, they lie in t
blocks. So the largest class of words with equal check sums is a code. -/

namespace Proofs.Constants

/-- The parity of entry i of the read. -/
def parity (ℓ : Nat) (x : Word) (i : Nat) : Int := readAt (ones ℓ) x i % 2

variable {ℓ t n N : Nat} {x y : Word}

/-- The parities differ at the first place where the words do. -/
theorem exists_parity_ne (pos : 0 < ℓ) (same : x.length = y.length) (ne : x ≠ y) :
    ∃ i < x.length, parity ℓ x i ≠ parity ℓ y i := by
  obtain ⟨first, _, differs, _, agrees⟩ := exists_first_and_last_difference same ne
  have inside : ¬ (first < 0 ∨ x.length ≤ first) := fun h => differs (wordDiff_outside same h)
  obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le (a := first) (by omega)
  have starts : readDiff (ones ℓ) x y i = wordDiff x y i := product_ones_at_start pos fun j _ h => agrees j (.inl h)
  have unit := natAbs_wordDiff_le x y i
  rw [readDiff_eq_sub] at starts
  exact ⟨i, by omega, by unfold parity; omega⟩

theorem mem_places_of_parity_ne {i : Nat} (same : x.length = y.length) (ne : parity ℓ x i ≠ parity ℓ y i) :
    (i : Int) ∈ places (ones ℓ) x y := by
  rw [mem_places same, readDiff_eq_sub]
  unfold parity at ne
  omega

/-- The difference of the first N parities of two words whose reads are close. -/
def parityDifference (N : Nat) (same : x.length = y.length) (close : (places (ones ℓ) x y).length ≤ 8) :
    Difference N where
  support := (List.range N).filter fun i => parity ℓ x i ≠ parity ℓ y i
  sign i := parity ℓ x i - parity ℓ y i
  nodup := List.nodup_range.filter _
  sparse := ((atMost_mem _).mono close).length_le_of_injOn (fun i : Nat => (i : Int)) (List.nodup_range.filter _)
    (fun i hi => mem_places_of_parity_ne same (of_decide_eq_true (List.mem_filter.mp hi).2)) (by omega)
  lt i hi := List.mem_range.mp (List.mem_filter.mp hi).1
  unit i hi := by
    have ne := of_decide_eq_true (List.mem_filter.mp hi).2
    unfold parity at ne ⊢
    omega

/-- The sum of the first N parities under the weight f. -/
def paritySum (ℓ N : Nat) (x : Word) (f : Nat → Int) : Int := sumOver (List.range N) fun i => parity ℓ x i * f i

theorem dot_parityDifference (same : x.length = y.length) (close : (places (ones ℓ) x y).length ≤ 8) (f : Nat → Int) :
    (parityDifference N same close).dot f = paritySum ℓ N x f - paritySum ℓ N y f := by
  rw [Difference.dot, parityDifference, sumOver_filter (by simp +contextual), paritySum, paritySum, ← sumOver_sub]
  exact sumOver_congr fun i _ => Int.sub_mul ..

/-- At most 2t places, each within G of another, lie in t blocks at some offset. -/
theorem exists_few_blocks {G : Nat} {S : List Int} (pos : 0 < G) (nodup : S.Nodup) (nonneg : ∀ i ∈ S, 0 ≤ i)
    (few : S.length ≤ 2 * t) (four : t ≤ 4) (clustered : Clustered 2 G S) :
    ∃ j < 9, AtMost t fun w => ∃ i : Nat, (i : Int) ∈ S ∧ block G j i = w := by
  have mem (i : Nat) : i ∈ S.map Int.toNat ↔ (i : Int) ∈ S := by
    refine ⟨fun h => ?_, fun h => List.mem_map.mpr ⟨i, h, rfl⟩⟩
    obtain ⟨k, hk, rfl⟩ := List.mem_map.mp h
    rwa [Int.toNat_of_nonneg (nonneg k hk)]
  obtain ⟨j, hj, together⟩ := exists_offset pos (S.map Int.toNat) (by rw [List.length_map]; omega)
  have shared (i : Nat) (hi : i ∈ S.map Int.toNat) : ∃ k ∈ S.map Int.toNat, k ≠ i ∧ block G j k = block G j i := by
    obtain ⟨k, hk, other, near⟩ := clustered.exists_neighbour nodup ((mem i).mp hi)
    obtain ⟨k, rfl⟩ := Int.eq_ofNat_of_zero_le (nonneg k hk)
    exact ⟨k, (mem k).mpr hk, by omega, together k ((mem k).mpr hk) i hi (by omega) (by omega)⟩
  obtain ⟨W, short, covers⟩ := exists_half_cover (block G j) t _ (by rwa [List.length_map]) shared
  exact ⟨j, hj, W, short, fun w ⟨i, hi, eq⟩ => eq ▸ covers i ((mem i).mpr hi)⟩

/-- Checks that detect t blocks cut a code out of any set of words whose read differences come in clusters. -/
theorem Setup.exists_code (s : Setup) {r : Nat} {L : List Word} (detects : s.DetectsBlocks t r) (four : t ≤ 4)
    (pos : 0 < ℓ) (short : n ≤ s.N) (sub : L.Sublist (words n))
    (clustered : ∀ x ∈ L, ∀ y ∈ L, Clustered 2 s.G (places (ones ℓ) x y)) :
    ∃ C, IsCode ℓ t n C ∧ L.length ≤ s.H ^ (r * s.D ^ 4 + 160 * s.D ^ 3) * C.length := by
  obtain ⟨checks, cheap, sound⟩ := detects
  obtain ⟨C, part, large, alike⟩ :=
    exists_large_class_mods L checks (fun c x => paritySum ℓ s.N x c.weight) (·.modulus) (·.pos)
  have length (x : Word) (hx : x ∈ C) : x.length = n := mem_words.mp ((part.trans sub).mem hx)
  refine ⟨C, ⟨(nodup_words n).sublist (part.trans sub), length, ?_⟩, Nat.le_trans large (Nat.mul_le_mul_right _ cheap)⟩
  refine fun x hx y hy ne => Nat.not_le.mp fun close => ?_
  have same : x.length = y.length := by rw [length x hx, length y hy]
  rw [hamming_readVector, readDistance_eq_length_places same] at close
  let E := parityDifference (ℓ := ℓ) s.N same (by omega)
  have mem (i : Nat) : i ∈ E.support ↔ i < s.N ∧ parity ℓ x i ≠ parity ℓ y i := by simp [E, parityDifference]
  have passes (c : Check) (hc : c ∈ checks) : (c.modulus : Int) ∣ E.dot c.weight :=
    dot_parityDifference same _ c.weight ▸ alike x hx y hy c hc
  have inBlocks : s.InBlocks t E := by
    obtain ⟨j, hj, few⟩ := exists_few_blocks s.G_pos (nodup_places _ x y) (fun _ hi => (bounds_of_mem_places hi).1)
      close four (clustered x (part.mem hx) y (part.mem hy))
    exact ⟨j, hj, few.subset fun w ⟨i, hi, eq⟩ => ⟨i, mem_places_of_parity_ne same ((mem i).mp hi).2, eq⟩⟩
  obtain ⟨i, inside, differs⟩ := exists_parity_ne pos same ne
  have nonzero : i ∈ E.support := (mem i).mpr ⟨by have := length x hx; omega, differs⟩
  exact List.ne_nil_of_mem nonzero (sound E passes inBlocks)

end Proofs.Constants
