/** The parameters for a property of so many runs. `EFFORT=10` makes that ten times as many. */
export const effort = runs => ({ numRuns: Math.ceil(runs * Number(process.env.EFFORT || 1)) });
