/**
 * {@link fls.plan.Subject} says what the operands are, {@link fls.plan.Planner} chooses a {@link
 * fls.plan.Plan} for them, and {@link fls.plan.Runner} carries it out.
 */
package fls.plan;
