class Fls < Formula
  desc "List files of a given type: ls with the file tests of bash as a filter"
  homepage "@HOME@"
  url "@URL@"
  sha256 "@SHA256@"
  license "MIT"

  depends_on "maven" => :build
  depends_on "openjdk" => :build

  conflicts_with "sleuthkit", because: "both install an `fls` command"

  def install
    system "packaging/make-dist"
    prefix.install Dir["target/dist/*"]
  end

  def caveats
    "fls needs no Java. fls-jvm needs Java 17 or later, on PATH or in JAVA_HOME."
  end

  test do
    mkdir_p testpath/"tree/folder"
    touch testpath/"tree/file"
    assert_equal "folder\n", shell_output("#{bin}/fls d #{testpath}/tree")
    assert_equal "1\n", shell_output("#{bin}/fls f --count #{testpath}/tree")
  end
end
