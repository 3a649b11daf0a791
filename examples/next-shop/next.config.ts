import type { NextConfig } from 'next';

const config: NextConfig = {
  // The shop stands alone, though there is a lock file in a folder above it.
  turbopack: { root: import.meta.dirname },
  // Otherwise `next dev` may write files of its own into the folder.
  agentRules: false,
};

export default config;
