/-! Rising products and factorials. The factorial of m is a common multiple of 1, …, m. -/

namespace Proofs

/-- x (x + 1) ⋯ (x + m - 1). So `rising 1 m` is m!. -/
def rising (x : Nat) : Nat → Nat
  | 0 => 1
  | m + 1 => rising x m * (x + m)

theorem rising_succ_left (x m : Nat) : rising x (m + 1) = x * rising (x + 1) m := by
  induction m with
  | zero => simp [rising]
  | succ m ih => rw [rising, ih, rising]; grind

theorem factorial_pos (m : Nat) : 0 < rising 1 m := by
  induction m with
  | zero => decide
  | succ m ih => exact Nat.mul_pos ih (by omega)

theorem dvd_factorial {d m : Nat} (pos : 0 < d) (le : d ≤ m) : d ∣ rising 1 m := by
  induction m with
  | zero => omega
  | succ m ih =>
    by_cases last : d = 1 + m
    · exact last ▸ Nat.dvd_mul_left _ _
    · exact Nat.dvd_mul_right_of_dvd (ih (by omega)) _

theorem factorial_le {m N : Nat} (le : m ≤ N) : rising 1 m ≤ N ^ m := by
  induction m with
  | zero => exact Nat.le_refl 1
  | succ m ih => exact Nat.mul_le_mul (ih (by omega)) (by omega)

theorem two_pow_mul_factorial_le {m x : Nat} (lt : m < x) : 2 ^ m * rising 1 m ≤ rising x m := by
  induction m with
  | zero => exact Nat.le_refl 1
  | succ m ih =>
    calc 2 ^ (m + 1) * rising 1 (m + 1) = 2 ^ m * rising 1 m * (2 * (1 + m)) := by rw [rising]; grind
      _ ≤ rising x m * (x + m) := Nat.mul_le_mul (ih (by omega)) (by omega)

end Proofs
