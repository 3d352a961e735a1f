import { useLayoutEffect, useRef } from 'preact/hooks';

interface NavLinksProps {
  label: string;
  links: Record<string, string>;
  current: string;
  to: (name: string) => string;
}

export function NavLinks({ label, links, current, to }: NavLinksProps) {
  return (
    <nav class="tabs" aria-label={label}>
      {Object.entries(links).map(([name, text]) => (
        <a key={name} href={to(name)} aria-current={name === current ? 'page' : undefined}>
          {text}
        </a>
      ))}
    </nav>
  );
}

/** It takes the focus when its page opens, so that the keyboard and screen readers start from there. */
export function PageTitle({ children }: { children: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${children} · Haulplan`;
    scrollTo(0, 0);
    heading.current?.focus();
  }, [children]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}
