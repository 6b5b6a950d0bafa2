import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import '../ui/theme.css';
import '../screens/agent/canvas/canvas.css';
import type { AppProps } from 'next/app';
import type { ReactNode } from 'react';

export default function App({ Component }: AppProps): ReactNode {
  return <Component />;
}
