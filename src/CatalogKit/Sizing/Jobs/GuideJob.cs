using System.Text.Json.Serialization;

namespace CatalogKit;

/// <summary>The direction of a force on a guided table. A negative force acts the other way.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<LoadDirection>))]
public enum LoadDirection
{
    /// <summary>The way gravity pulls.</summary>
    [JsonStringEnumMemberName("down")]
    Down,

    /// <summary>Along the rails, towards +x.</summary>
    [JsonStringEnumMemberName("along")]
    Along,

    /// <summary>Across the rails, towards +y.</summary>
    [JsonStringEnumMemberName("across")]
    Across,

    /// <summary>Onto the rails, towards -z.</summary>
    [JsonStringEnumMemberName("onto")]
    Onto,
}

/// <summary>
/// A mass or a force on a guided table. Its place is measured from the middle of the blocks: x along the rails and uphill,
/// y across them and uphill, z away from them.
/// </summary>
public sealed record GuideLoad
{
    /// <summary>A mass, which has weight and inertia.</summary>
    public double? MassKg { get; init; }

    /// <summary>A force.</summary>
    public double? ForceKgf { get; init; }

    /// <summary>A force in newtons.</summary>
    public double? ForceN { get; init; }

    /// <summary>The direction of a force; down if left out.</summary>
    public LoadDirection? Direction { get; init; }

    /// <summary>Its place along the rails.</summary>
    public double? XMm { get; init; }

    /// <summary>Its place across the rails.</summary>
    public double? YMm { get; init; }

    /// <summary>Its distance from the plane of the blocks.</summary>
    public double? ZMm { get; init; }
}

/// <summary>A part of a guide's round trip with loads of its own.</summary>
public sealed record GuideStep
{
    /// <summary>How far the table travels in this step.</summary>
    public required double DistanceMm { get; init; }

    /// <summary>The loads that act besides the job's constant ones.</summary>
    public IReadOnlyList<GuideLoad>? Loads { get; init; }
}

/// <summary>The duty of a table on linear guides. It needs <see cref="SizingJob.StrokeMm"/>.</summary>
public sealed record GuideJob : SizingJob
{
    /// <summary>The masses and forces that act all the time.</summary>
    public required IReadOnlyList<GuideLoad> Loads { get; init; }

    /// <summary>For loads that change, the parts of the round trip.</summary>
    public IReadOnlyList<GuideStep>? Steps { get; init; }

    /// <summary>For a tilted axis, its angle from the horizontal.</summary>
    public double? TiltDeg { get; init; }

    /// <summary>One or two rails; 2 if left out.</summary>
    public int? Rails { get; init; }

    /// <summary>Blocks on each rail, evenly spaced; 2 if left out.</summary>
    public int? BlocksPerRail { get; init; }

    /// <summary>The distance between the two rails, centre to centre.</summary>
    public double? RailSpacingMm { get; init; }

    /// <summary>The distance between neighbouring blocks on a rail, centre to centre.</summary>
    public double? BlockSpacingMm { get; init; }

    /// <summary>How many blocks on a rail touch each other; if left out, all when their spacing leaves no gap, else 1.</summary>
    public int? BlocksInContact { get; init; }

    /// <summary>Where the screw or belt pulls, across the rails.</summary>
    public double? DriveYMm { get; init; }

    /// <summary>Where the screw or belt pulls, from the plane of the blocks.</summary>
    public double? DriveZMm { get; init; }

    /// <summary>Round trips a minute, for a job without a motion.</summary>
    public double? CyclesPerMinute { get; init; }

    /// <summary>The factor fh for raceways softer than 58 HRC; 1 if left out.</summary>
    public double? HardnessFactor { get; init; }

    /// <summary>The factor ft for running above 100 °C; 1 if left out.</summary>
    public double? TemperatureFactor { get; init; }

    /// <summary>The rail length, for the order code.</summary>
    public decimal? RailLengthMm { get; init; }

    /// <summary>The preload class, for the order code.</summary>
    public string? Preload { get; init; }

    /// <summary>The accuracy class, for the order code.</summary>
    public string? Accuracy { get; init; }
}
