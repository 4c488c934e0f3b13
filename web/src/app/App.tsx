export function App() {
  return <h1>Tasklane</h1>;
}
