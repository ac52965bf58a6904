import Proofs.Bounds.Uniform
import Proofs.Reads.Parities

/-! Construction 1 is a code, and far from the largest. The first n parities of the read determine the word,
and they differ only where the reads do. So the code is no larger than its inner code,
which obeys the Hamming bound. -/

namespace Proofs

variable {ℓ t n : Nat} {x y : Word} {inner : List Word}

theorem parities_eq (ℓ : Nat) (x : Word) : parities ℓ x = weightedParities (ones ℓ) x := by
  rw [weightedParities, weightedRead_ones, ← List.map_take, List.map_map, parities]
  exact List.map_congr_left fun a _ => decide_eq_decide.2 (by simp only; omega)

/-- The paper's window ends in an odd weight. -/
theorem isEvenTail_ones (hℓ : 0 < ℓ) (m : Nat) : IsEvenTail (ones ℓ) m 0 :=
  ⟨List.ne_nil_of_length_pos (by simpa), by omega, fun _ => by simp [coefficient, ones, hℓ]⟩

/-- So the parities determine the word. -/
theorem eq_of_parities_eq (hℓ : 0 < ℓ) (hxy : x.length = y.length) (equal : parities ℓ x = parities ℓ y) : x = y :=
  ((isEvenTail_ones hℓ _).parities_eq_iff (u := []) (v := []) hxy rfl rfl rfl).1 (by simpa [parities_eq] using equal)

theorem mem_construction1 : x ∈ construction1 ℓ n inner ↔ x.length = n ∧ parities ℓ x ∈ inner := by
  simp [construction1, mem_words]

theorem construction1_isCode (hℓ : 0 < ℓ) (code : IsCode 1 t n inner) : IsCode ℓ t n (construction1 ℓ n inner) := by
  rw [isCode_iff] at code ⊢
  refine ⟨(nodup_words n).filter _, fun x hx => (mem_construction1.1 hx).1, fun x hx y hy hne => ?_⟩
  rw [mem_construction1] at hx hy
  have hxy := hx.1.trans hy.1.symm
  have far := code.2.2 _ hx.2 _ hy.2 (mt (eq_of_parities_eq hℓ hxy) hne)
  rw [parities_eq, parities_eq] at far
  exact Nat.lt_of_lt_of_le far (readDistance_weightedParities_le (isEvenTail_ones hℓ 0).nonempty hxy)

theorem length_construction1_le (hℓ : 0 < ℓ) : (construction1 ℓ n inner).length ≤ inner.length := by
  refine (atMost_mem inner).length_le_of_injOn (parities ℓ) ((nodup_words n).filter _) ?_ ?_
  · exact fun x hx => (mem_construction1.1 hx).2
  · exact fun x hx y hy => eq_of_parities_eq hℓ ((mem_construction1.1 hx).1.trans (mem_construction1.1 hy).1.symm)

/-- Claim (j). -/
theorem construction1_is_a_small_code : Construction1 := by
  intro ℓ hℓ t ht
  have hpos : 0 < ℓ := by omega
  refine ⟨fun n inner => construction1_isCode hpos, fun c => ?_⟩
  obtain ⟨a, N, hammingBound⟩ := hamming_bound t ht
  obtain ⟨M, codes⟩ := exists_large_codes (w := ones ℓ) (by rwa [countP_ones]) ht (c * a)
  refine ⟨N + M, fun n hn => ?_⟩
  obtain ⟨C, code, large⟩ := codes n (by omega)
  refine ⟨C, isCode_iff.2 code, fun inner innerCode => Nat.lt_of_mul_lt_mul_right (a := n ^ t) ?_⟩
  calc c * (construction1 ℓ n inner).length * n ^ t
    _ ≤ c * inner.length * n ^ t := Nat.mul_le_mul_right _ (Nat.mul_le_mul_left c (length_construction1_le hpos))
    _ ≤ c * a * 2 ^ n := by
      rw [Nat.mul_assoc, Nat.mul_assoc]
      exact Nat.mul_le_mul_left c (hammingBound n (by omega) inner innerCode)
    _ < C.length * n ^ t := large

end Proofs
