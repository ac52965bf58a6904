using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ReadCodes.Claims;

/// <summary>A line plot with labelled axes, for notebooks and docs. Each method adds to the plot and returns it.</summary>
public sealed class Figure
{
    // Okabe and Ito's palette, which colour-blind readers can tell apart.
    private static readonly OxyColor[] Colours =
        [.. "#000000 #0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9".Split(' ').Select(OxyColor.Parse)];

    private readonly PlotModel model;

    /// <summary>An empty plot.</summary>
    public Figure(string title, string xLabel, string yLabel, bool logX = false, bool logY = false)
    {
        model = new PlotModel
        {
            Title = title,
            TitleFontSize = 15,
            DefaultFont = "sans-serif",
            Background = OxyColors.White,
            Culture = System.Globalization.CultureInfo.InvariantCulture,
        };
        model.Axes.Add(NewAxis(xLabel, AxisPosition.Bottom, logX));
        model.Axes.Add(NewAxis(yLabel, AxisPosition.Left, logY));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.RightTop,
            LegendSymbolLength = 28,
            LegendLineSpacing = 6,
        });
    }

    private OxyColor NextColour => Colours[model.Series.Count(series => series.Title is not null) % Colours.Length];

    /// <summary>Adds a curve.</summary>
    public Figure Line(string name, IEnumerable<(double X, double Y)> points, bool dashed = false, bool markers = false)
    {
        var line = new LineSeries
        {
            Title = name,
            Color = NextColour,
            MarkerFill = NextColour,
            LineStyle = dashed ? LineStyle.Dash : LineStyle.Solid,
            MarkerType = markers ? MarkerType.Circle : MarkerType.None,
        };
        line.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        model.Series.Add(line);
        return this;
    }

    /// <summary>Adds measured points, each with a vertical bar from Low to High.</summary>
    public Figure Intervals(string name, IEnumerable<(double X, double Y, double Low, double High)> points)
    {
        var colour = NextColour;
        var dots = new ScatterSeries { Title = name, MarkerType = MarkerType.Circle, MarkerFill = colour, MarkerSize = 3 };
        foreach (var point in points)
        {
            var bar = new LineSeries { Color = colour, LineStyle = LineStyle.Solid };
            bar.Points.AddRange(new DataPoint(point.X, point.Low), new DataPoint(point.X, point.High));
            model.Series.Add(bar);
            dots.Points.Add(new ScatterPoint(point.X, point.Y));
        }

        model.Series.Add(dots);
        return this;
    }

    /// <summary>The plot as an SVG element. Labels are escaped, so they stay text.</summary>
    public string ToSvg()
    {
        var exporter = new SvgExporter
        {
            Width = 860,
            Height = 480,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new WideText(),
        };
        return exporter.ExportToString(model).TrimStart('\uFEFF');
    }

    /// <summary>Marks a logarithmic x axis at 4, 8, 16, … and not at 1, 10, 100, ….</summary>
    internal Figure WithTicksAtPowersOfTwo()
    {
        ((LogarithmicAxis)model.Axes[0]).Base = 2;
        return this;
    }

    private static Axis NewAxis(string label, AxisPosition position, bool log)
    {
        Axis axis = log ? new LogarithmicAxis { StringFormat = "0.######" } : new LinearAxis();
        axis.Title = label;
        axis.Position = position;
        axis.MajorGridlineStyle = LineStyle.Dot;
        axis.AxisTitleDistance = 12;
        axis.MinimumPadding = 0.03;
        axis.MaximumPadding = 0.03;
        return axis;
    }

    // The exporter's own measure is narrower than most viewers' sans-serif, which clips the legend.
    private sealed class WideText() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.58 * fontSize * (text?.Length ?? 0), 1.2 * fontSize);
    }
}
