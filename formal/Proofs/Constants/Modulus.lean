import Proofs.Basics.Factorial
import Proofs.Constants.Sums

/-! A modulus a little above N under which every number from 1 to N can be cancelled.
Bertrand's postulate would give one, and a weak form of Chebyshev's bound is enough. A common multiple of 1, …, 2m + 1
is at least 2^m. If all those numbers were products of factors up to N, a low power of N! would be a smaller one. -/

namespace Proofs.Constants

/-- Leibniz's harmonic triangle: m! / (x ⋯ (x + m)) is an integer combination of 1/x, …, 1/(x + m). -/
theorem rising_dvd {L : Nat} (m x : Nat) (multiple : ∀ k, x ≤ k → k ≤ x + m → k ∣ L) :
    rising x (m + 1) ∣ L * rising 1 m := by
  induction m generalizing x with
  | zero => simpa [rising] using multiple x
  | succ m ih =>
    have right : rising x (m + 2) ∣ L * rising 1 m * (x + (m + 1)) :=
      Nat.mul_dvd_mul_right (ih x fun k _ _ => multiple k (by omega) (by omega)) _
    have left : rising x (m + 2) ∣ x * (L * rising 1 m) := by
      rw [rising_succ_left]
      exact Nat.mul_dvd_mul_left x (ih (x + 1) fun k _ _ => multiple k (by omega) (by omega))
    have split : L * rising 1 m * (x + (m + 1)) = x * (L * rising 1 m) + L * rising 1 (m + 1) := by
      rw [rising]
      grind
    exact (Nat.dvd_add_right left).mp (split ▸ right)

/-- Chebyshev: a common multiple of 1, …, 2m + 1 is at least 2^m. -/
theorem two_pow_le_common_multiple {L m : Nat} (pos : 0 < L) (multiple : ∀ k, 0 < k → k ≤ 2 * m + 1 → k ∣ L) :
    2 ^ m ≤ L := by
  refine Nat.le_of_mul_le_mul_right ?_ (factorial_pos m)
  have dvd := rising_dvd m (m + 1) fun k _ _ => multiple k (by omega) (by omega)
  calc 2 ^ m * rising 1 m ≤ rising (m + 1) m := two_pow_mul_factorial_le (by omega)
    _ ≤ rising (m + 1) (m + 1) := Nat.le_mul_of_pos_right _ (by omega)
    _ ≤ L * rising 1 m := Nat.le_of_dvd (Nat.mul_pos pos (factorial_pos m)) dvd

/-- If each number from 2 to Y has a factor from 2 to N, then those below 2^r divide (N!)^r. -/
theorem dvd_factorial_pow {N Y : Nat} (smooth : ∀ k, 1 < k → k ≤ Y → ∃ d, 1 < d ∧ d ≤ N ∧ d ∣ k) (r k : Nat)
    (pos : 0 < k) (le : k ≤ Y) (short : k ≤ 2 ^ r) : k ∣ rising 1 N ^ r := by
  induction r generalizing k with
  | zero => exact (by omega : 1 = k) ▸ Nat.one_dvd _
  | succ r ih =>
    by_cases one : k = 1
    · simp [one]
    obtain ⟨d, two_le, le_N, rest, rfl⟩ := smooth k (by omega) le
    have halved : 2 * rest ≤ d * rest := Nat.mul_le_mul_right _ two_le
    rw [Nat.pow_succ']
    exact Nat.mul_dvd_mul (dvd_factorial (by omega) le_N) (ih rest (Nat.pos_of_mul_pos_left pos) (by omega) (by omega))

/-- Some number from 2 to H^(e + 6) has no factor from 2 to H^e. -/
theorem exists_without_small_factor (b : Base) {e : Nat} (he : e + 6 ≤ b.H) :
    ∃ P, 1 < P ∧ P ≤ b.H ^ (e + 6) ∧ ∀ d, 1 < d → d ≤ b.H ^ e → ¬ d ∣ P := by
  apply Classical.byContradiction
  intro none
  have smooth : ∀ k, 1 < k → k ≤ b.H ^ (e + 6) → ∃ d, 1 < d ∧ d ≤ b.H ^ e ∧ d ∣ k := by simpa using none
  have short : b.H ^ (e + 6) ≤ 2 ^ b.H ^ 2 :=
    calc b.H ^ (e + 6) ≤ b.H ^ b.H := b.pow_le he
      _ ≤ (2 ^ b.H) ^ b.H := Nat.pow_le_pow_left (Nat.le_of_lt Nat.lt_two_pow_self) _
      _ = 2 ^ b.H ^ 2 := by rw [← Nat.pow_mul, Nat.pow_two]
  have room : b.H ^ (e + 5) * 32 ≤ b.H ^ (e + 6) := b.pow_succ_ge _
  have pos := b.pow_pos (e + 5)
  have lower : 2 ^ b.H ^ (e + 5) ≤ rising 1 (b.H ^ e) ^ b.H ^ 2 :=
    two_pow_le_common_multiple (Nat.pow_pos (factorial_pos _)) fun k hk _ =>
      dvd_factorial_pow smooth _ k hk (by omega) (by omega)
  have factorial : rising 1 (b.H ^ e) ≤ (2 ^ b.H ^ 2) ^ b.H ^ e :=
    factorial_le (Nat.le_trans (b.pow_le (by omega)) short)
  have upper : rising 1 (b.H ^ e) ^ b.H ^ 2 ≤ 2 ^ b.H ^ (2 + e + 2) := by
    rw [Nat.pow_add, Nat.pow_add, Nat.pow_mul, Nat.pow_mul]
    exact Nat.pow_le_pow_left factorial _
  have gap : 2 ^ b.H ^ (2 + e + 2) < 2 ^ b.H ^ (e + 5) :=
    Nat.pow_lt_pow_right (by omega) (Nat.pow_lt_pow_right (by omega) (by omega))
  omega

/-- Under some modulus P ≤ H^(e + 6), a product of two factors of size at most H^e vanishes only if a factor is 0. -/
theorem exists_modulus (b : Base) {e : Nat} (he : e + 6 ≤ b.H) :
    ∃ P : Nat, 0 < P ∧ P ≤ b.H ^ (e + 6) ∧
      ∀ x y : Int, b.Bounds e x → b.Bounds e y → (P : Int) ∣ x * y → x = 0 ∨ y = 0 := by
  obtain ⟨P, two_le, le, rough⟩ := exists_without_small_factor b he
  have coprime (z : Int) (small : b.Bounds e z) (nonzero : z ≠ 0) : Nat.Coprime P z.natAbs := by
    have pos : 0 < P.gcd z.natAbs := Nat.gcd_pos_of_pos_left _ (by omega)
    have le : P.gcd z.natAbs ≤ b.H ^ e := Nat.le_trans (Nat.gcd_le_right _ (by omega)) small
    have : ¬ 1 < P.gcd z.natAbs := fun h => rough _ h le (Nat.gcd_dvd_left _ _)
    exact (by omega : P.gcd z.natAbs = 1)
  refine ⟨P, by omega, le, fun x y hx hy dvd => Classical.byContradiction fun nonzero => ?_⟩
  have product := (coprime x hx (by omega)).mul_right (coprime y hy (by omega))
  have : P = 1 := product.eq_one_of_dvd (Int.natAbs_mul x y ▸ Int.ofNat_dvd_left.mp dvd)
  omega

end Proofs.Constants
