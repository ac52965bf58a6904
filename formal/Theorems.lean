import Proofs.Bounds.Construction
import Proofs.Constants.Leading
import Proofs.Cover.Cliques
import Proofs.Cover.Count

/-! A theorem for each proposition of Statement.lean, which is its type. An imported file could change what this
text means, so Audit.lean checks the types and the axioms again in the compiled module.

The two lines under a theorem pin its axioms: the build fails unless Lean prints just that list.
The three in it are Lean's own. An unfinished proof would add a fourth. -/

theorem weighted_bounds : WeightedBounds := Proofs.bounds_by_free_distance
/-- info: 'weighted_bounds' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms weighted_bounds

theorem weighted_theorem3 : WeightedTheorem3 := Proofs.atLeast_iff_one_weight
/-- info: 'weighted_theorem3' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms weighted_theorem3

theorem theorem3_is_false : Theorem3IsFalse := Proofs.theorem3_fails
/-- info: 'theorem3_is_false' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms theorem3_is_false

theorem burst_bound : BurstBound := Proofs.uniform_upper_bound
/-- info: 'burst_bound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms burst_bound

theorem swap_bound : SwapBound := Proofs.uniform_lower_bound
/-- info: 'swap_bound' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms swap_bound

theorem construction_1 : Construction1 := Proofs.construction1_is_a_small_code
/-- info: 'construction_1' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms construction_1

theorem lemma_1 : Lemma1 := Proofs.Cover.swapped_blocks_are_close
/-- info: 'lemma_1' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms lemma_1

theorem theorem_2 : Theorem2 := Proofs.Cover.cover_is_clique_cover
/-- info: 'theorem_2' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms theorem_2

theorem lemma_3 : Lemma3 := Proofs.Cover.cover_count
/-- info: 'lemma_3' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms lemma_3

theorem leading_constants : LeadingConstants := Proofs.Constants.constants_at_three_and_four
/-- info: 'leading_constants' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms leading_constants
