import Proofs.Basics.Growth
import Proofs.Basics.Words
import Proofs.Reads.Bits

/-! A word is limited if it has no long run of ones along any short stride.
K given places all hold ones in a share 2^(-K) of the words, so by the union bound
half of all words are limited once K is a little above log n. -/

namespace Proofs

/-- x has no K ones in a row along any stride from 1 to P. -/
def Limited (P K : Nat) (x : Word) : Prop :=
  ∀ p : Nat, 1 ≤ p → p ≤ P → ∀ s : Int, ∃ k < K, bit x (s + (k * p : Nat)) = 0

/-- x has ones at the K places s, s + p, s + 2p, …. -/
def onesAlong (p K s : Nat) (x : Word) : Bool := ∀ k < K, x[s + k * p]?.getD false

theorem onesAlong_cons_succ (p K s : Nat) (b : Bool) (x : Word) :
    onesAlong p K (s + 1) (b :: x) = onesAlong p K s x := by
  simp [onesAlong, Nat.add_right_comm s 1]

theorem onesAlong_cons_zero (p K : Nat) (b : Bool) (x : Word) :
    onesAlong (p + 1) (K + 1) 0 (b :: x) = (b && onesAlong (p + 1) K p x) := by
  have next (k : Nat) : (k + 1) * (p + 1) = p + k * (p + 1) + 1 := by grind
  simp [onesAlong, Nat.forall_lt_succ_left, next]

theorem countP_onesAlong_le (p K s n : Nat) : 2 ^ K * (words n).countP (onesAlong (p + 1) K s) ≤ 2 ^ n := by
  induction n generalizing K s with
  | zero =>
    cases K with
    | zero => simp [words, onesAlong]
    | succ K =>
      have : onesAlong (p + 1) (K + 1) s [] = false := decide_eq_false fun h => nomatch h 0 (Nat.succ_pos K)
      simp [words, this]
  | succ n ih =>
    match K, s with
    | 0, _ => simpa [length_words] using List.countP_le_length (l := words (n + 1))
    | K + 1, 0 =>
      have := Nat.mul_le_mul_left 2 (ih K p)
      simpa [countP_words_succ, onesAlong_cons_zero, Nat.pow_succ', Nat.mul_assoc] using this
    | K, s + 1 =>
      simp only [countP_words_succ, onesAlong_cons_succ, Nat.mul_add, Nat.two_pow_succ]
      exact Nat.add_le_add (ih K s) (ih K s)

/-- x has K ones in a row along some stride up to P, from one of its first n places. -/
def hasRun (P K n : Nat) (x : Word) : Bool :=
  (List.range P).any fun p => (List.range n).any fun s => onesAlong (p + 1) K s x

theorem countP_hasRun_le (P K n : Nat) : 2 ^ K * (words n).countP (hasRun P K n) ≤ P * (n * 2 ^ n) := by
  have union (m B : Nat) (q : Nat → Word → Bool) (each : ∀ i, 2 ^ K * (words n).countP (q i) ≤ B) :
      2 ^ K * (words n).countP (fun x => (List.range m).any (q · x)) ≤ m * B := by
    simpa only [List.length_range] using mul_countP_any_le (I := List.range m) q fun i _ => each i
  exact union P _ _ fun p => union n _ _ fun s => countP_onesAlong_le p K s n

theorem limited_of_not_hasRun {P K : Nat} {x : Word} (hK : 0 < K) (h : ¬ hasRun P K x.length x) : Limited P K x := by
  intro p hp hpP s
  by_cases outside : s < 0 ∨ x.length ≤ s
  · exact ⟨0, hK, by simpa using bit_outside outside⟩
  obtain ⟨s, rfl⟩ := Int.eq_ofNat_of_zero_le (a := s) (by omega)
  obtain ⟨p, rfl⟩ := Nat.exists_eq_add_one.2 hp
  have noRun : ∀ p < P, ∀ s < x.length, ∃ k < K, x[s + k * (p + 1)]?.getD false = false := by
    simpa [hasRun, onesAlong] using h
  obtain ⟨k, hk, zero⟩ := noRun p hpP s (by omega)
  refine ⟨k, hk, ?_⟩
  rw [← Int.natCast_add, bit_natCast, zero]
  rfl

/-- Half of all words are limited, with K = (P + 3) log₂ n. -/
theorem half_of_words_limited (P : Nat) {n : Nat} (hn : 2 ≤ n) :
    ∃ L : List Word, L.Sublist (words n) ∧ 2 ^ n ≤ 2 * L.length ∧ ∀ x ∈ L, Limited P ((P + 3) * n.log2) x := by
  have hlog := log2_pos hn
  have long : P + 1 + (n.log2 + 1) ≤ (P + 3) * n.log2 := by
    have := Nat.le_mul_of_pos_right P hlog
    rw [Nat.add_mul]
    omega
  generalize (P + 3) * n.log2 = K at long
  have fewStarts : 2 * P * n ≤ 2 ^ K :=
    calc 2 * P * n
      _ ≤ 2 * 2 ^ P * 2 ^ (n.log2 + 1) :=
        Nat.mul_le_mul (Nat.mul_le_mul_left 2 (Nat.le_of_lt Nat.lt_two_pow_self)) (Nat.le_of_lt Nat.lt_log2_self)
      _ = 2 ^ (P + 1 + (n.log2 + 1)) := by rw [← Nat.pow_succ', ← Nat.pow_add]
      _ ≤ 2 ^ K := Nat.pow_le_pow_right (by decide) long
  have fewRuns : 2 * (words n).countP (hasRun P K n) ≤ 2 ^ n := by
    refine Nat.le_of_mul_le_mul_left ?_ (Nat.two_pow_pos K)
    calc 2 ^ K * (2 * (words n).countP (hasRun P K n))
      _ = 2 * (2 ^ K * (words n).countP (hasRun P K n)) := Nat.mul_left_comm ..
      _ ≤ 2 * (P * (n * 2 ^ n)) := Nat.mul_le_mul_left 2 (countP_hasRun_le P K n)
      _ = 2 * P * n * 2 ^ n := by ac_rfl
      _ ≤ 2 ^ K * 2 ^ n := Nat.mul_le_mul_right _ fewStarts
  refine ⟨(words n).filter fun x => ¬ hasRun P K n x, List.filter_sublist, ?_, fun x hx => ?_⟩
  · have := List.length_eq_countP_add_countP (hasRun P K n) (l := words n)
    rw [length_words] at this
    rw [← List.countP_eq_length_filter]
    omega
  · obtain ⟨hword, noRun⟩ := List.mem_filter.1 hx
    exact limited_of_not_hasRun (by omega) (mem_words.1 hword ▸ of_decide_eq_true noRun)

end Proofs
