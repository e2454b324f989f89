// Node's own types come from the npm registry, which the checks do without.
declare module "node:*";
