/** Placeholder */
export interface Devices { display: unknown }
