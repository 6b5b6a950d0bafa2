import { memo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';

function OutsideLink({ href, children }: { href?: string; children?: ReactNode }): ReactNode {
  return href ? (
    <a href={href} target="_blank" rel="noreferrer noopener">
      {children}
    </a>
  ) : (
    children
  );
}

const COMPONENTS: Components = {
  a: OutsideLink,
  // Loading an image would send whatever a model put in its address to another host.
  img: ({ src, alt }) => (
    <OutsideLink href={typeof src === 'string' ? src : undefined}>Image{alt && `: ${alt}`}</OutsideLink>
  ),
  input: ({ checked }) => (checked ? '☑' : '☐'),
};

/** Safe for text from anyone: HTML shows as text, script addresses are dropped, and nothing is loaded. */
export const Markdown = memo(function Markdown({ children }: { children: string }): ReactNode {
  return (
    <div className="markdown">
      <ReactMarkdown remarkPlugins={[remarkGfm]} components={COMPONENTS}>
        {children}
      </ReactMarkdown>
    </div>
  );
});
