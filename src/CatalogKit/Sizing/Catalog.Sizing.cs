using CatalogKit.Sizing;

namespace CatalogKit;

public static partial class Catalog
{
    /// <summary>Checks the job's ball screw against its duty; without a part, ranks the nuts that pass, smallest first.</summary>
    /// <exception cref="JobException">A field of the job is wrong, or its part is no ball screw.</exception>
    public static SizingReport<ScrewResult> Size(ScrewJob job) => ScrewSelection.Size(job);

    /// <summary>Checks the job's guide against its duty; without a part, ranks the blocks that pass, smallest first.</summary>
    /// <exception cref="JobException">A field of the job is wrong, or its part is no guide.</exception>
    public static SizingReport<GuideResult> Size(GuideJob job) => GuideSelection.Size(job);

    /// <summary>Reads a screw job from JSON. The values are checked against each other when the job is sized.</summary>
    /// <exception cref="JobException">The text is no JSON, or a key is unknown, missing or of the wrong type.</exception>
    public static ScrewJob ReadScrewJob(string json) => JobReader.Read(json, SizingJson.Default.ScrewJob);

    /// <summary>Reads a guide job from JSON. The values are checked against each other when the job is sized.</summary>
    /// <exception cref="JobException">The text is no JSON, or a key is unknown, missing or of the wrong type.</exception>
    public static GuideJob ReadGuideJob(string json) => JobReader.Read(json, SizingJson.Default.GuideJob);
}
