export { GridPlan } from './GridPlan.js';
export { MeasuredPlan } from './MeasuredPlan.js';
