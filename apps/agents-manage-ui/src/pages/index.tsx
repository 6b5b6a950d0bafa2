import Head from 'next/head';
import { useRouter } from 'next/router';
import { type ReactNode, useEffect, useState } from 'react';
import { Builder } from '../shell/builder.tsx';

/** The one exported page, served at every address. What it shows is decided in the browser. */
export default function Index(): ReactNode {
  const router = useRouter();
  const [started, setStarted] = useState(false);
  useEffect(() => {
    // The builder follows the browser's history itself. Next's router writes the address once, until it is ready.
    router.beforePopState(() => false);
    if (router.isReady) setStarted(true);
  }, [router]);
  return (
    <>
      <Head>
        <title>Tandem</title>
      </Head>
      {started && <Builder />}
    </>
  );
}
