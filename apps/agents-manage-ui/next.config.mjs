/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  reactStrictMode: true,
  devIndicators: false,
  agentRules: false,
  transpilePackages: ['@tandem/agents-core'],
  // `npm run check` checks types, so the build need not.
  typescript: { ignoreBuildErrors: true },
  experimental: { optimizePackageImports: ['radix-ui'] },
};
