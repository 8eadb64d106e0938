// A module of its own, so that a worker thread can load it by URL, also from a bundle.
export { default } from "@interval-dea/solver-jslp";
