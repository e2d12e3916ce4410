# ruby formula.rb FORMULA WORK: runs the install and test steps of a formula whose url is a file,
# with as much of Homebrew's language as fls.rb uses.
require "digest"
require "fileutils"
require "pathname"

class Pathname
  def install(paths)
    mkpath
    FileUtils.mv(paths, to_s)
  end
end

class Formula
  include FileUtils

  FACTS = {}
  %i[desc homepage url sha256 license depends_on conflicts_with].each do |name|
    define_singleton_method(name) { |value, *| FACTS[name] = value }
  end

  def self.test(&steps) = FACTS[:test] = steps

  def work = Pathname(ARGV[1]).expand_path
  def prefix = work / "prefix"
  def bin = prefix / "bin"
  def testpath = work / "test"
  def system(*words) = Kernel.system(*words.map(&:to_s), exception: true)

  def shell_output(command)
    output = `#{command}`
    $?.success? ? output : abort("#{command} failed")
  end

  def assert_equal(expected, actual)
    abort("expected #{expected.inspect}, got #{actual.inspect}") unless expected == actual
  end

  def check
    tarball = FACTS[:url].delete_prefix("file://")
    assert_equal FACTS[:sha256], Digest::SHA256.file(tarball).hexdigest
    mkdir_p [work / "source", testpath]
    system "tar", "-xzf", tarball, "--strip-components=1", "-C", work / "source"
    cd(work / "source") { install }
    rm_r work / "source"
    cd(testpath) { instance_eval(&FACTS[:test]) }
  end
end

load ARGV[0]
Fls.new.check
