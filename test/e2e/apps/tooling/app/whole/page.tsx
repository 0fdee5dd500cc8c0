export default ({ searchParams }) => <p>{`(${'é'.repeat(searchParams.size)})`}</p>
