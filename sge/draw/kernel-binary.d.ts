/** The module compiled from `kernels/`; the build writes it. */
export const KERNELS_BASE64: string;
