// For editors: a plug-in can import a table as text.
declare module "*.csv" {
  const text: string;
  export default text;
}
