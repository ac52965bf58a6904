using ReadCodes.Benchmarks;

Dictionary<string, Action> jobs = new()
{
    ["loop"] = () => Peer.Script("benchmarks/loop"),
    ["calls"] = Jobs.LawCalls,
    ["check"] = WholeCheck.Run,
    ["refute"] = Refute.Run,
    ["construction"] = ConstructionJob.Run,
    ["mona"] = Mona.Run,
    ["pairs"] = Jobs.Pairs,
    ["sweep"] = ToolJobs.Sweep,
    ["bch"] = Jobs.Bch,
    ["sieve"] = SieveJob.Run,
    ["scaling"] = Jobs.Lengths,
    ["optimum"] = ToolJobs.Optimum,
};
if (args.Except(jobs.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no job '{unknown}'; use any of {string.Join(", ", jobs.Keys)}.");
    return 2;
}

foreach (var name in args.Length > 0 ? args : [.. jobs.Keys])
{
    jobs[name]();
}

return 0;
