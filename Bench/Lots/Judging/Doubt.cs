namespace CogFirmware.Bench.Lots;

/// <summary>One reason why a lot is not accepted, although it is not rejected as it stands.</summary>
internal abstract record Doubt;

/// <summary>At its worst, a class reaches its rejection number.</summary>
internal sealed record TooManyDefects(ClassCount Count) : Doubt;

/// <summary>With those beyond their sample, there are more minor defects than a lot at the AQL is likely to show.</summary>
internal sealed record UnlikelyMinors(ClassCount Count) : Doubt;

/// <summary>A panel that counts as major at the worst, because it was left or withdrawn after an error or a stop.</summary>
internal sealed record NoVerdict(LotEntry Entry) : Doubt;

/// <summary>A defect that counts at the worst, although the unit's latest verdict lacks it.</summary>
internal sealed record DroppedDefect(LotEntry Entry, Defect Defect) : Doubt;

/// <summary>Units with one serial number may be one panel, and then the sample is too small.</summary>
internal sealed record RepeatedSerial(string Serial, int[] Numbers) : Doubt;

/// <summary>The checksums show that the lot file is not as it was written.</summary>
internal sealed record ChangedFile(int Line) : Doubt;

/// <summary>The header's plan is not the one that its own size, level and AQLs give.</summary>
internal sealed record ChangedPlan : Doubt;
