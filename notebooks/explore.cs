#:property PublishAot=false
using ReadCodes;
using ReadCodes.Claims;
using ReadCodes.Search;

// Your window, and the number of substitutions to correct.
var window = Window.Weighted(1, 3, 2);
var t = 2;
Console.WriteLine($"weights {window}: free distance {FreeDistance.Of(window).Distance}");

// The least redundancy in bits lies between these bounds.
List<(double N, double Bits)> lower = [], upper = [];
Console.WriteLine("    n   lower   upper");
foreach (var n in new[] { 15, 31, 63, 127, 255, 511, 1023 })
{
    var bounds = new RedundancyBounds(n, window, t);
    Console.WriteLine($"{n,5} {bounds.Lower,7:F2} {bounds.Upper,7:F2}");
    lower.Add((n, bounds.Lower));
    upper.Add((n, bounds.Upper));
}

// A largest code of a short length. If the time runs out first, you get a range for its size.
var largest = LargestCode.Find(new ReadGraph(window, n: 7, t), TimeSpan.FromSeconds(10));
Console.WriteLine($"n = 7: found {largest.Lower} codewords, and no code has more than {largest.Upper}");
Console.WriteLine(string.Join(' ', largest.Code));

var figure = new Figure($"Weights {window}, t = {t}", "word length n", "redundant bits", logX: true);
figure.Line("upper bound", upper, markers: true);
figure.Line("lower bound", lower, markers: true);
File.WriteAllText("explore.svg", figure.ToSvg());
Console.WriteLine($"saved {Path.GetFullPath("explore.svg")}");
