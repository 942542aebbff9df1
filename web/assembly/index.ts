// The innermost loops, in AssemblyScript with SIMD. Arguments of type usize are addresses of doubles,
// and src/engine/kernels lays out the memory and argues why the results are exact.
export { multiplyModulo } from "./barrett";
export { forward, inverse } from "./fft";
export { squareMersenne } from "./mersenne";
