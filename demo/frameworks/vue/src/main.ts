import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

// A server may have rendered the page already.
const create = document.querySelector('#app > *') ? createSSRApp : createApp;
create(App).mount('#app');
