/-! Powers of log n grow more slowly than n, and powers of a fraction below 1 decay exponentially. -/

namespace Proofs

theorem log2_pos {n : Nat} (hn : 2 ≤ n) : 0 < n.log2 := (Nat.le_log2 (by omega)).2 hn

theorem pow_le_mul_two_pow (m : Nat) {k : Nat} (hk : 0 < k) : m ^ k ≤ k ^ k * 2 ^ m :=
  have base : m ≤ k * 2 ^ (m / k) :=
    Nat.le_trans (Nat.le_of_lt (Nat.lt_mul_div_succ m hk)) (Nat.mul_le_mul_left k Nat.lt_two_pow_self)
  calc m ^ k
    _ ≤ (k * 2 ^ (m / k)) ^ k := Nat.pow_le_pow_left base k
    _ = k ^ k * 2 ^ (m / k * k) := by rw [Nat.mul_pow, Nat.pow_mul]
    _ ≤ k ^ k * 2 ^ m := Nat.mul_le_mul_left _ (Nat.pow_le_pow_right (by decide) (Nat.div_mul_le_self m k))

/-- 2^m overtakes every polynomial in m. -/
theorem eventually_mul_pow_lt_two_pow (c k : Nat) : ∃ N, ∀ m ≥ N, c * m ^ k < 2 ^ m := by
  refine ⟨c * (k + 1) ^ (k + 1) + 1, fun m hm => Nat.lt_of_mul_lt_mul_right (a := m) ?_⟩
  calc c * m ^ k * m
    _ = c * m ^ (k + 1) := Nat.mul_assoc ..
    _ ≤ c * ((k + 1) ^ (k + 1) * 2 ^ m) := Nat.mul_le_mul_left c (pow_le_mul_two_pow m (Nat.succ_pos k))
    _ = 2 ^ m * (c * (k + 1) ^ (k + 1)) := by ac_rfl
    _ < 2 ^ m * m := Nat.mul_lt_mul_of_pos_left hm (Nat.two_pow_pos m)

/-- n overtakes every polynomial in log n. -/
theorem eventually_mul_log2_pow_lt (c k : Nat) : ∃ N, ∀ n ≥ N, c * n.log2 ^ k < n := by
  obtain ⟨N, hN⟩ := eventually_mul_pow_lt_two_pow c k
  refine ⟨2 ^ N, fun n hn => ?_⟩
  have nonzero : n ≠ 0 := Nat.ne_of_gt (Nat.lt_of_lt_of_le (Nat.two_pow_pos N) hn)
  exact Nat.lt_of_lt_of_le (hN _ ((Nat.le_log2 nonzero).2 hn)) (Nat.log2_self_le nonzero)

/-- Bernoulli's inequality gives (1 + 1/a)^a ≥ 2. -/
theorem two_mul_pow_le_succ_pow {a : Nat} (ha : 0 < a) : 2 * a ^ a ≤ (a + 1) ^ a := by
  have bernoulli (k : Nat) : a ^ k * (a + k) ≤ a * (a + 1) ^ k := by
    induction k with
    | zero => simp
    | succ k ih =>
      calc a ^ (k + 1) * (a + (k + 1))
        _ ≤ a ^ (k + 1) * (a + (k + 1)) + a ^ k * k := Nat.le_add_right ..
        _ = a ^ k * (a + k) * (a + 1) := by grind
        _ ≤ a * (a + 1) ^ k * (a + 1) := Nat.mul_le_mul_right _ ih
        _ = a * (a + 1) ^ (k + 1) := Nat.mul_assoc ..
  exact Nat.le_of_mul_le_mul_left (Nat.le_trans (by grind) (bernoulli a)) ha

/-- (1 - p/B)^(B j) ≤ 2^(-j) if p ≥ 1. -/
theorem pow_sub_decays {B p : Nat} (hB : 0 < B) (hp : 0 < p) (j : Nat) : 2 ^ j * (B - p) ^ (B * j) ≤ B ^ (B * j) := by
  rw [Nat.pow_mul, Nat.pow_mul, ← Nat.mul_pow]
  refine Nat.pow_le_pow_left ?_ j
  obtain ⟨a, rfl⟩ := Nat.exists_eq_add_one.2 hB
  refine Nat.le_trans (Nat.mul_le_mul_left 2 (Nat.pow_le_pow_left (show a + 1 - p ≤ a by omega) _)) ?_
  obtain rfl | ha := Nat.eq_zero_or_pos a
  · decide
  · rw [Nat.pow_succ, Nat.pow_succ, ← Nat.mul_assoc]
    exact Nat.mul_le_mul (two_mul_pow_le_succ_pow ha) (Nat.le_succ a)

end Proofs
