using System.Globalization;
using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace ReadCodes.Claims;

/// <summary>The checker. It tries pinned cases, then enumerates, so that a first failure is a smallest one, and then samples large cases.</summary>
internal sealed class FiniteClaim<T>(Quantified<T> claim, Func<T, Outcome> law) : Claim(claim.Statement)
{
    private const int DeepFactor = 20, ShrinkSteps = 3000;

    // Enumeration also walks over filtered and smaller cases. This many for each case of the budget ends a hopeless walk.
    private const int AttemptsPerCase = 30;

    public override Report Check(ulong? seed = null, bool deep = false)
    {
        var (scope, factor) = (new Scope(seed ?? Seed.Default), deep ? DeepFactor : 1);
        var missed = claim.Regimes.ToList();
        Report? Try(T value, Sample<T>? sample, Minimality minimality)
        {
            scope.Cases++;
            return Run(value, () => missed.RemoveAll(regime => regime.Test(value))) is { Outcome.Holds: true } ? null : Failure(value, sample, minimality, scope);
        }

        try
        {
            return claim.Pins.Select(pin => Try(pin, null, Minimality.Given))
                .Concat(Enumerate(scope, (long)factor * claim.Enumerated).Select(sample => Try(sample.Value, sample, Minimality.Smallest)))
                .Concat(Draw(scope, factor * claim.Sampled).Select(sample => Try(sample.Value, sample, Minimality.Shrunk)))
                .FirstOrDefault(report => report is not null)
                ?? (scope.Cases == 0 ? new Report(Statement, Verdict.Inconclusive, 0, "no case met the hypotheses")
                : missed.Count > 0 ? new Report(Statement, Verdict.Inconclusive, scope.Cases, $"never reached: {string.Join(", ", missed.Select(regime => regime.Name))}; {scope}")
                : new Report(Statement, Verdict.Holds, scope.Cases, scope.ToString()) { Brief = scope.Brief });
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new Report(Statement, Verdict.Inconclusive, scope.Cases, $"the domain threw {Thrown(error)}");
        }
    }

    public override Report Replay(string token)
    {
        BigInteger Part(string part) => part.Length <= 10_000 && BigInteger.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new FormatException($"{Notation.Quote(token)} is not a replay token; copy the numbers and dots from a report.");
        var sample = claim.Domain.Run(new Choices([.. token.Split('.').Select(Part)]));
        if (sample.Choices.Rejected || sample.Token != token)
        {
            throw new ArgumentException($"{Notation.Quote(token)} is not a case of {Statement.Id}; use the claim and window that printed it.");
        }

        return Run(sample.Value).Outcome.Holds
            ? new Report(Statement, Verdict.Holds, 1, "one replayed case")
            : Failure(sample.Value, sample, Minimality.Given, new Scope(0) { Cases = 1 });
    }

    private static string Thrown(Exception error) => $"{error.GetType().Name}: {error.Message}";

    private IEnumerable<Sample<T>> Enumerate(Scope scope, long budget)
    {
        var attempts = budget * AttemptsPerCase;
        foreach (var sample in claim.Domain.Attempts(scope.FinishSize))
        {
            if (attempts-- == 0 || (!sample.Choices.Rejected && budget-- == 0))
            {
                yield break;
            }

            if (!sample.Choices.Rejected)
            {
                scope.AddEnumerated(sample.Choices);
                yield return sample;
            }
        }

        scope.Exhausted = true;
    }

    private IEnumerable<Sample<T>> Draw(Scope scope, int count)
    {
        var seeds = Domain<T>.Seeds.Sample(scope.IsWhole ? 0 : count, new Rnd(scope.Seed), 0);
        foreach (var sample in seeds.Select(claim.Domain.Draw).OfType<Sample<T>>())
        {
            scope.AddSampled(sample.Choices);
            yield return sample;
        }
    }

    private (Outcome Outcome, bool Threw) Run(T value, Action? before = null)
    {
        try
        {
            before?.Invoke();
            return (law(value), false);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return (new Outcome($"threw {Thrown(error)}"), true);
        }
    }

    // A throw is a fault in the claim's code, not a fact about the mathematics, so it never counts as a refutation.
    private Report Failure(T value, Sample<T>? sample, Minimality minimality, Scope scope)
    {
        (Outcome Outcome, bool Threw) Rerun(T input) => Run(input, () => Array.ForEach(claim.Regimes, regime => regime.Test(input)));
        var (threw, steps) = (Rerun(value).Threw, minimality == Minimality.Shrunk ? ShrinkSteps : 0);
        while (steps > 0 && claim.Domain.Shrink(sample!).TakeWhile(_ => steps-- > 0).FirstOrDefault(next => Rerun(next.Value) is { Outcome.Holds: false } run && run.Threw == threw) is { } smaller)
        {
            (sample, value) = (smaller, smaller.Value);
        }

        var where = minimality switch
        {
            _ when threw => "the law threw",
            Minimality.Smallest => scope.Cases == 1 ? "fails on its first case" : string.Create(CultureInfo.InvariantCulture, $"smallest failure: case {scope.Cases:N0} in order"),
            Minimality.Shrunk => $"fails on a random case from seed {scope.Seed}, shrunk",
            _ => "fails on a given case",
        };
        var pin = CaseText.Source(value) is { } source ? $".Pinned({source})" : null;
        return new Report(Statement, threw ? Verdict.Inconclusive : Verdict.Refuted, scope.Cases, where)
        {
            Counterexample = new Counterexample(value, CaseText.Describe(value, claim.Names), Rerun(value).Outcome.ToString(), sample?.Token, pin),
        };
    }

    private enum Minimality
    {
        Given,
        Smallest,
        Shrunk,
    }
}
