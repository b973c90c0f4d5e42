/** TypeGPU compiles a function with this directive to a shader. */
export const USE_GPU = "use gpu";
