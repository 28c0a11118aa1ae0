/** Eleventy's config file in a build of ours: the working folder's package.json is none of its business. */
export const config = { keys: { package: false } };
