import Proofs.Basics.AtMost

/-! Counting the members of a list: the union bound, the packing bound, and some forms of the pigeonhole principle. -/

namespace Proofs

variable {α β : Type}

theorem countP_or_add_countP_and (l : List α) (p q : α → Bool) :
    l.countP (fun a => p a || q a) + l.countP (fun a => p a && q a) = l.countP p + l.countP q := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    simp only [List.countP_cons]
    grind

/-- Two disjoint parts of a set are together no larger than the set. -/
theorem countP_add_countP_le {l : List α} {p q r : α → Bool} (hp : ∀ a ∈ l, p a → r a) (hq : ∀ a ∈ l, q a → r a)
    (disjoint : ∀ a ∈ l, p a → q a → False) : l.countP p + l.countP q ≤ l.countP r := by
  have both : l.countP (fun a => p a && q a) = 0 := List.countP_eq_zero.2 (by grind)
  have either : l.countP (fun a => p a || q a) ≤ l.countP r := List.countP_mono_left (by grind)
  have := countP_or_add_countP_and l p q
  omega

/-- The union bound. -/
theorem countP_any_le (l : List α) (I : List β) (p : β → α → Bool) :
    l.countP (fun a => I.any (p · a)) ≤ total I fun i => l.countP (p i) := by
  induction I with
  | nil => simp
  | cons i I ih =>
    have := countP_or_add_countP_and l (p i) fun a => I.any (p · a)
    simp only [List.any_cons, total_cons]
    omega

/-- If each of the sets has at most B / c members, their union has at most |I| B / c. -/
theorem mul_countP_any_le {l : List α} {I : List β} {c B : Nat} (p : β → α → Bool)
    (each : ∀ i ∈ I, c * l.countP (p i) ≤ B) : c * l.countP (fun a => I.any (p · a)) ≤ I.length * B :=
  calc _ ≤ c * total I fun i => l.countP (p i) := Nat.mul_le_mul_left c (countP_any_le ..)
    _ = total I fun i => c * l.countP (p i) := (total_mul_left ..).symm
    _ ≤ total I fun _ => B := total_le_total each
    _ = I.length * B := total_const ..

/-- The packing bound: disjoint parts of l, each with at least s members, number at most |l| / s. -/
theorem packing_bound {l : List α} {I : List β} {s : Nat} (p : β → α → Bool) (large : ∀ i ∈ I, s ≤ l.countP (p i))
    (disjoint : I.Pairwise fun i j => ∀ a ∈ l, p i a → p j a → False) : I.length * s ≤ l.length := by
  suffices I.length * s ≤ l.countP fun a => I.any (p · a) from Nat.le_trans this List.countP_le_length
  induction disjoint with
  | nil => simp
  | @cons i I hi _ ih =>
    rw [List.forall_mem_cons] at large
    have parts : l.countP (p i) + l.countP (fun a => I.any (p · a)) ≤ l.countP fun a => (i :: I).any (p · a) :=
      countP_add_countP_le (by grind) (by grind) (by grind)
    have := ih large.2
    rw [List.length_cons, Nat.succ_mul]
    omega

/-- A map that is injective on a list keeps it free of repeats. -/
theorem nodup_map_of_injOn {l : List α} {f : α → β} (hl : l.Nodup) (hf : ∀ a ∈ l, ∀ b ∈ l, f a = f b → a = b) :
    (l.map f).Nodup :=
  List.pairwise_map.2 (hl.imp_of_mem fun ha hb hne h => hne (hf _ ha _ hb h))

theorem AtMost.length_le_of_injOn {P : β → Prop} {m : Nat} (h : AtMost m P) {l : List α} (f : α → β) (hl : l.Nodup)
    (hP : ∀ a ∈ l, P (f a)) (hf : ∀ a ∈ l, ∀ b ∈ l, f a = f b → a = b) : l.length ≤ m := by
  simpa using h.length_le (nodup_map_of_injOn hl hf) (List.forall_mem_map.2 hP)

/-- Among m + 1 terms of a sequence that takes at most m values, two are equal. -/
theorem AtMost.exists_repeat {P : β → Prop} {m : Nat} (h : AtMost m P) (f : Nat → β) (hP : ∀ i, P (f i)) :
    ∃ i j, i < j ∧ j ≤ m ∧ f i = f j := by
  refine Classical.byContradiction fun distinct => ?_
  have nodup : ((List.range (m + 1)).map f).Nodup :=
    List.pairwise_map.2 <| List.pairwise_lt_range.imp_of_mem fun _ hj hij equal =>
      distinct ⟨_, _, hij, Nat.le_of_lt_succ (List.mem_range.1 hj), equal⟩
  have := h.length_le nodup (List.forall_mem_map.2 fun i _ => hP i)
  rw [List.length_map, List.length_range] at this
  omega

/-- A set of at most m integers misses one of 0, …, m. -/
theorem AtMost.exists_not {P : Int → Prop} {m : Nat} (h : AtMost m P) : ∃ v : Nat, v ≤ m ∧ ¬ P v := by
  refine Classical.byContradiction fun all => ?_
  have : (List.range (m + 1)).length ≤ m :=
    h.length_le_of_injOn (fun v : Nat => (v : Int)) List.nodup_range (by grind) (by omega)
  rw [List.length_range] at this
  omega

/-- If f takes at most m values on l, it is constant on a share 1/m of l. -/
theorem AtMost.exists_large_class {P : β → Prop} {m : Nat} (h : AtMost m P) (l : List α) (f : α → β)
    (hP : ∀ a ∈ l, P (f a)) :
    ∃ C : List α, C.Sublist l ∧ l.length ≤ m * C.length ∧ ∀ a ∈ C, ∀ b ∈ C, f a = f b := by
  classical
  obtain ⟨V, hVm, hV⟩ := h
  let size (v : β) := l.countP (f · = v)
  have covered : l.length ≤ total V size := by
    have all : l.countP (fun a => V.any (f a = ·)) = l.length := List.countP_eq_length.2 (by grind)
    exact all ▸ countP_any_le l V fun v a => f a = v
  cases largest : (V.map size).max? with
  | none =>
    obtain rfl : V = [] := by simpa using largest
    exact ⟨[], List.nil_sublist l, covered, by simp⟩
  | some s =>
    obtain ⟨hmem, hmax⟩ := List.max?_eq_some_iff.1 largest
    obtain ⟨v, _, rfl⟩ := List.mem_map.1 hmem
    refine ⟨l.filter (f · = v), List.filter_sublist, ?_, by grind⟩
    calc l.length
      _ ≤ total V size := covered
      _ ≤ total V fun _ => size v := total_le_total (List.forall_mem_map.1 hmax)
      _ = V.length * size v := total_const _ _
      _ ≤ m * (l.filter (f · = v)).length := Nat.mul_le_mul hVm (Nat.le_of_eq List.countP_eq_length_filter)

/-- An integer function is constant modulo m on a share 1/m of any list. -/
theorem exists_large_class_mod (l : List α) (f : α → Int) {m : Nat} (hm : 0 < m) :
    ∃ C : List α, C.Sublist l ∧ l.length ≤ m * C.length ∧ ∀ a ∈ C, ∀ b ∈ C, (m : Int) ∣ f a - f b := by
  have residue (a : α) : 0 ≤ f a % m ∧ f a % m < 0 + m :=
    ⟨Int.emod_nonneg _ (by omega), by simpa using Int.emod_lt_of_pos (f a) (Int.natCast_pos.2 hm)⟩
  obtain ⟨C, hsub, hsize, hC⟩ := (atMost_interval 0 m).exists_large_class l (f · % m) fun a _ => residue a
  refine ⟨C, hsub, hsize, fun a ha b hb => ?_⟩
  exact Int.dvd_of_emod_eq_zero (Int.emod_eq_emod_iff_emod_sub_eq_zero.1 (hC a ha b hb))

/-- Several integer functions are all constant, each modulo its own m, on a share 1/∏ m of any list. -/
theorem exists_large_class_mods (l : List α) (I : List β) (f : β → α → Int) (m : β → Nat) (hm : ∀ i, 0 < m i) :
    ∃ C : List α, C.Sublist l ∧ l.length ≤ (I.map m).prod * C.length ∧
      ∀ a ∈ C, ∀ b ∈ C, ∀ i ∈ I, (m i : Int) ∣ f i a - f i b := by
  induction I generalizing l with
  | nil => exact ⟨l, .refl l, by simp, by simp⟩
  | cons i I ih =>
    obtain ⟨K, sub, large, first⟩ := exists_large_class_mod l (f i) (hm i)
    obtain ⟨C, sub', large', rest⟩ := ih K
    refine ⟨C, sub'.trans sub, ?_, fun a ha b hb => ?_⟩
    · exact Nat.le_trans large (Nat.le_trans (Nat.mul_le_mul_left _ large') (Nat.le_of_eq (Nat.mul_assoc ..).symm))
    · exact List.forall_mem_cons.2 ⟨first a (sub'.mem ha) b (sub'.mem hb), rest a ha b hb⟩

end Proofs
