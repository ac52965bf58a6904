import Proofs.Reads.Product

/-! Periodic sequences that are indexed by all integers. -/

namespace Proofs.Order

theorem periodic_mul {P : Int → Int} {q : Int} (h : ∀ i, P (i + q) = P i) (i m : Int) : P (i + q * m) = P i := by
  have forward (i : Int) (m : Nat) : P (i + q * m) = P i := by
    induction m with
    | zero => simp
    | succ m ih => rw [← ih, ← h (i + q * m)]; grind
  obtain ⟨m, rfl | rfl⟩ := Int.eq_nat_or_neg m
  · exact forward i m
  · rw [← forward _ m]; grind

/-- If the ℓ values of D from u on recur p places later, then a periodic sequence equals D on these p + ℓ places. -/
theorem exists_periodic {D : Int → Int} {p ℓ : Nat} {u : Int} (hp : 0 < p)
    (recurs : ZeroOn (fun j => D (j + p) - D j) u ℓ) :
    ∃ P : Int → Int, (∀ i, P (i + p) = P i) ∧ (∀ i, ∃ j, P i = D j) ∧ ∀ i, u ≤ i → i < u + p + ℓ → P i = D i := by
  refine ⟨fun i => D (u + (i - u) % p), fun i => ?_, fun i => ⟨_, rfl⟩, fun i hu hi => ?_⟩
  · simp only [show i + p - u = i - u + p by omega, Int.add_emod_right]
  obtain ⟨m, rfl⟩ := Int.le.dest hu
  simp only [show u + m - u = m by omega]
  clear hu
  induction m using Nat.strongRecOn with
  | ind m ih =>
    by_cases small : m < p
    · rw [Int.emod_eq_of_lt (by omega) (by omega)]
    obtain ⟨m, rfl⟩ := Nat.exists_eq_add_of_le' (Nat.le_of_not_lt small)
    rw [Int.natCast_add, Int.add_emod_right, ih m (by omega) (by omega), ← Int.add_assoc]
    exact (Int.sub_eq_zero.1 (recurs (u + m) (by omega) (by omega))).symm

/-- A periodic sequence that is zero on one period is zero. -/
theorem eq_zero_of_periodic {P : Int → Int} {p : Nat} {u : Int} (hp : 0 < p) (periodic : ∀ i, P (i + p) = P i)
    (zero : ZeroOn P u p) (i : Int) : P i = 0 := by
  have := Int.emod_nonneg (i - u) (b := p) (by omega)
  have := Int.emod_lt_of_pos (i - u) (b := p) (by omega)
  have := Int.emod_add_mul_ediv (i - u) p
  rw [← zero (u + (i - u) % p) (by omega) (by omega), ← periodic_mul periodic (u + _) ((i - u) / p)]
  exact congrArg P (by omega)

end Proofs.Order
