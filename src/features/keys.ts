/** Whether the key is Tab. With Shift, WebKitGTK gives it no name, only its code. */
export const isTab = ({ key, code }: Partial<KeyboardEvent>): boolean =>
  key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
