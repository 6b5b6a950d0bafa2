import { Head, Html, Main, NextScript } from 'next/document';
import type { ReactNode } from 'react';
import { FIRST_SCRIPT } from '../shell/first-script.ts';

export default function Document(): ReactNode {
  return (
    <Html lang="en">
      <Head>
        <link rel="icon" href="/icon.svg" />
        <script dangerouslySetInnerHTML={{ __html: FIRST_SCRIPT }} />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
