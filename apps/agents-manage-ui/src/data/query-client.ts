import { MutationCache, QueryClient } from '@tanstack/react-query';
import { toast } from '../ui/toast.tsx';

// The server is often on this machine, so the browser's being offline says nothing about it.
export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
  mutationCache: new MutationCache({
    onError(error, _variables, _context, mutation) {
      if (!mutation.options.onError && !mutation.meta?.showsError) toast.error(error.message);
    },
  }),
});
