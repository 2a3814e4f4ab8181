import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'data-matrix';

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
