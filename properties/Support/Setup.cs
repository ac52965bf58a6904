using ReadCodes.Properties;

// xunit and FsCheck read these from the assembly of a test, so this file is part of two projects.
[assembly: TestFramework("ReadCodes.Properties.Framework", "ReadCodes.Testing")]
[assembly: OurDefaults(Arbitrary = [typeof(Arbitraries)])]
