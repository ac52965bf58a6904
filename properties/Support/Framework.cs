using System.Reflection;
using System.Text;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace ReadCodes.Properties;

/// <summary>
/// xunit with some changes. A run of the whole suite takes in the tests of the other projects. No test is passed over
/// for not being public, and what one returns and its shares are judged. Standard error is passed on at once, so that a
/// law that hangs is named. A run ends with the verdicts.
/// </summary>
public sealed class Framework : XunitTestFramework
{
    public Framework(IMessageSink sink) : base(sink)
    {
        Console.SetError(new LinesTo(sink));
        SnapshotFolder.KeepSnapshotsTogether();
    }

    protected override ITestFrameworkDiscoverer CreateDiscoverer(IAssemblyInfo assemblyInfo) =>
        new Discoverer(new WholeSuite(assemblyInfo), SourceInformationProvider, DiagnosticMessageSink);

    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class WholeSuite(IAssemblyInfo own) : LongLivedMarshalByRefObject, IReflectionAssemblyInfo
    {
        public Assembly Assembly => ((IReflectionAssemblyInfo)own).Assembly;

        public string AssemblyPath => own.AssemblyPath;

        public string Name => own.Name;

        private IEnumerable<IAssemblyInfo> Projects => field ??=
        [
            own,
            .. from named in Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
               where named.Key == "AlsoTests"
               select Reflector.Wrap(Assembly.Load(named.Value!)),
        ];

        public IEnumerable<IAttributeInfo> GetCustomAttributes(string assemblyQualifiedAttributeTypeName) =>
            own.GetCustomAttributes(assemblyQualifiedAttributeTypeName);

        public ITypeInfo? GetType(string typeName) =>
            Type.GetType(typeName) is { } type ? Reflector.Wrap(type) : own.GetType(typeName);

        public IEnumerable<ITypeInfo> GetTypes(bool includePrivateTypes) =>
            Projects.SelectMany(project => project.GetTypes(includePrivateTypes: true));
    }

    // xunit stores the class of a plain fact by its name, and a user's class may have the name of one of ours.
    private sealed class Discoverer(IAssemblyInfo suite, ISourceInformationProvider sources, IMessageSink sink)
        : XunitTestFrameworkDiscoverer(suite, sources, sink)
    {
        public override string Serialize(ITestCase testCase)
        {
            var type = testCase.TestMethod.TestClass.Class.ToRuntimeType();
            return base.Serialize(testCase).Replace($":F:{type.FullName}:", $":F:{type.AssemblyQualifiedName}:");
        }
    }

    private sealed class Executor : XunitTestFrameworkExecutor
    {
        public Executor(AssemblyName name, ISourceInformationProvider sources, IMessageSink sink) : base(name, sources, sink) =>
            AssemblyInfo = new WholeSuite(AssemblyInfo);

        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> testCases, IMessageSink executionMessageSink, ITestFrameworkExecutionOptions executionOptions)
        {
            var judged = testCases.Select(test => Returns.Judging(test, DiagnosticMessageSink)).ToList();
            using var runner = new Runner(TestAssembly, judged, DiagnosticMessageSink, executionMessageSink, executionOptions);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(
        ITestAssembly assembly, IEnumerable<IXunitTestCase> tests, IMessageSink notices, IMessageSink results, ITestFrameworkExecutionOptions options)
        : XunitTestAssemblyRunner(assembly, tests, notices, results, options)
    {
        protected override async Task<RunSummary> RunTestCollectionAsync(
            IMessageBus messageBus, ITestCollection testCollection, IEnumerable<IXunitTestCase> testCases,
            CancellationTokenSource cancellationTokenSource)
        {
            using var shares = new Shares(messageBus.QueueMessage);
            return await base.RunTestCollectionAsync(shares, testCollection, testCases, cancellationTokenSource);
        }

        protected override Task BeforeTestAssemblyFinishedAsync()
        {
            if (Verdicts.SoFar() is { } verdicts)
            {
                DiagnosticMessageSink.OnMessage(new DiagnosticMessage($"verdicts\n\n{verdicts}\n"));
            }

            return base.BeforeTestAssemblyFinishedAsync();
        }
    }

    private sealed class LinesTo(IMessageSink sink) : TextWriter
    {
        private readonly StringBuilder line = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            if (value != '\n')
            {
                line.Append(value);
                return;
            }

            sink.OnMessage(new DiagnosticMessage(line.ToString().TrimEnd()));
            line.Clear();
        }
    }
}
