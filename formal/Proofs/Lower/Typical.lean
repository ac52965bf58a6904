import Proofs.Basics.Growth
import Proofs.Lower.Balls

/-! All but an exponentially small share of words repeat a given block Ω(n) times.
This is a Chernoff bound: sum 2^(number of other blocks) over all words, and apply Markov's inequality. -/

namespace Proofs

theorem hits_le (u : Word) (m : Nat) (x : Word) : hits u m x ≤ m := by
  induction m generalizing x with
  | zero => exact Nat.le_refl 0
  | succ m ih =>
    have := ih (x.drop u.length)
    rw [hits]
    split <;> omega

/-- Markov's inequality. -/
theorem countP_mul_le_total {α : Type} (l : List α) {p : α → Bool} {f : α → Nat} {B : Nat} (h : ∀ a, p a → B ≤ f a) :
    l.countP p * B ≤ total l f := by
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [List.countP_cons, total_cons, Nat.add_mul]
    grind

variable {u : Word} {a : Nat}

/-- The exponential moment of one block: u counts once, and every other block twice. -/
theorem total_one_block (ha : a + 1 = 2 * 2 ^ u.length) :
    total (words u.length) (fun z => if z = u then 1 else 2) = a := by
  have any (l : List Word) : total l (fun z => if z = u then 1 else 2) + l.count u = 2 * l.length := by
    induction l with
    | nil => rfl
    | cons z l ih => grind [total_cons]
  have := any (words u.length)
  rw [(nodup_words _).count, if_pos (mem_words.2 rfl), length_words] at this
  omega

/-- The exponential moment of m blocks, followed by r more bits. -/
theorem total_blocks_le (ha : a + 1 = 2 * 2 ^ u.length) (m r : Nat) :
    total (words (m * u.length + r)) (fun x => 2 ^ (m - hits u m x)) ≤ 2 ^ r * a ^ m := by
  induction m with
  | zero => simp [total_const, length_words]
  | succ m ih =>
    have first (z : Word) (hz : z ∈ words u.length) (x : Word) :
        2 ^ (m + 1 - hits u (m + 1) (z ++ x)) = (if z = u then 1 else 2) * 2 ^ (m - hits u m x) := by
      rw [hits, List.take_left' (mem_words.1 hz), List.drop_left' (mem_words.1 hz)]
      split
      · simp
      · rw [Nat.add_zero (hits u m x), Nat.succ_sub (hits_le u m x), Nat.pow_succ']
    rw [show (m + 1) * u.length + r = u.length + (m * u.length + r) by grind, total_words_add]
    calc _ ≤ total (words u.length) fun z => 2 ^ r * a ^ m * if z = u then 1 else 2 := by
          refine total_le_total fun z hz => ?_
          simp only [first z hz, total_mul_left]
          exact Nat.mul_comm .. ▸ Nat.mul_le_mul_right _ ih
      _ = 2 ^ r * a ^ (m + 1) := by rw [total_mul_left, total_one_block ha, Nat.mul_assoc, Nat.pow_succ]

/-- At lengths from J K on, a share of at most 2^(-K) of all words have fewer than K blocks u. -/
theorem few_words_have_few_hits (u : Word) :
    ∃ J, ∀ K n, J * K ≤ n → ∃ m, (words n).countP (fun x => hits u m x < K) * 2 ^ K ≤ 2 ^ n := by
  obtain ⟨a, ha⟩ : ∃ a, a + 1 = 2 * 2 ^ u.length := by
    have := Nat.two_pow_pos u.length
    exact ⟨2 * 2 ^ u.length - 1, by omega⟩
  refine ⟨2 * (a + 1) * u.length, fun K n hn => ⟨(a + 1) * (K + K), ?_⟩⟩
  have decay := pow_sub_decays (Nat.add_one_pos a) Nat.one_pos (K + K)
  rw [Nat.add_sub_cancel] at decay
  obtain ⟨r, rfl⟩ : ∃ r, n = (a + 1) * (K + K) * u.length + r := Nat.exists_eq_add_of_le (by grind)
  generalize (a + 1) * (K + K) = m at decay
  have markov : (words (m * u.length + r)).countP (fun x => hits u m x < K) * 2 ^ (m - K) ≤ 2 ^ r * a ^ m := by
    refine Nat.le_trans (countP_mul_le_total _ fun x few => ?_) (total_blocks_le ha m r)
    exact Nat.pow_le_pow_right (by decide) (by grind)
  generalize (words (m * u.length + r)).countP (fun x => hits u m x < K) = rare at markov
  refine Nat.le_of_mul_le_mul_right ?_ (Nat.two_pow_pos m)
  calc rare * 2 ^ K * 2 ^ m
    _ ≤ rare * 2 ^ K * 2 ^ (m - K + K) := Nat.mul_le_mul_left _ (Nat.pow_le_pow_right (by decide) (by omega))
    _ = rare * 2 ^ (m - K) * 2 ^ (K + K) := by simp only [Nat.pow_add]; ac_rfl
    _ ≤ 2 ^ r * a ^ m * 2 ^ (K + K) := Nat.mul_le_mul_right _ markov
    _ = 2 ^ r * (2 ^ (K + K) * a ^ m) := by ac_rfl
    _ ≤ 2 ^ r * (a + 1) ^ m := Nat.mul_le_mul_left _ decay
    _ = 2 ^ (m * u.length + r) * 2 ^ m := by rw [ha, Nat.mul_pow, Nat.pow_add, Nat.pow_mul']; ac_rfl

end Proofs
