import { createContext, use, useState } from 'react';

export const Currency = createContext('$');

export function Price({ value }: { value: number }) {
  const [starred, setStarred] = useState(false);
  return (
    <span className="price">
      <data value={value}>
        {use(Currency)}
        {value}
      </data>
      <button
        aria-label="Star"
        aria-pressed={starred}
        tabIndex={-1}
        onClick={() => setStarred(!starred)}
      >
        {starred ? '★' : '☆'}
      </button>
    </span>
  );
}
