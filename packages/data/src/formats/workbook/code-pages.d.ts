// The library ships these tables without types.
declare module "@e965/xlsx/dist/cpexcel.full.mjs";
